package dev.proxylint.read.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ProjectRootTest extends OnDisk {
  private String rootOf(Path path) {
    return relative(ProjectRoot.of(path));
  }

  @Test
  void climbsToAggregatorsAndParents() {
    pom(
        "",
        "top",
        "<profiles><profile><modules><module>apps/group</module></modules></profile></profiles>");
    pom("apps/group", "group", "<modules><module>a</module></modules>");
    pom("apps/group/a", "a", "");
    pom("child", "child", parent("g:top:1"));
    assertThat(rootOf(java("apps/group/a/src/main/java|a/A.java"))).isEmpty();
    assertThat(rootOf(java("child/src/test/java|a/A.java"))).isEmpty();
    assertThat(rootOf(write("child/config/application.yml", ""))).isEmpty();
    assertThat(rootOf(root.resolve("apps"))).isEmpty();
    assertThat(rootOf(root.resolve("child/src/main/java/Unsaved.java"))).isEmpty();
  }

  @Test
  void whatIsOnlyStoredInAProjectIsItsOwnRoot() {
    pom("", "top", "");
    pom("examples/shop", "shop", "");
    assertThat(rootOf(java("examples/shop/src/main/java|a/A.java"))).isEqualTo("examples/shop");
    assertThat(rootOf(java("examples/loose|a/b/A.java"))).isEqualTo("examples/loose");
    assertThat(rootOf(java("src/test/resources/case|a/A.java")))
        .isEqualTo("src/test/resources/case");
    assertThat(rootOf(root.resolve("src/test/resources/case")))
        .isEqualTo("src/test/resources/case");
    assertThat(rootOf(java("target/scratch|a/A.java"))).isEqualTo("target/scratch");
  }

  @Test
  void findsTheFolderAboveAFlatLayout() {
    pom("all/parent", "parent", "<modules><module>../a</module></modules>");
    pom(
        "all/a",
        "a",
        coordinates("parent", "g:parent:1", "<relativePath>../parent</relativePath>"));
    assertThat(rootOf(root.resolve("all/a"))).isEqualTo("all");
  }

  @Test
  void unusualSourceFoldersBelongToTheirBuild() {
    pom("one", "one", "<build><sourceDirectory>code/java</sourceDirectory></build>");
    pom("two", "two", "");
    write("three/build.gradle", "sourceSets.main.java.srcDirs = ['code']");
    assertThat(rootOf(java("one/code/java|a/A.java"))).isEqualTo("one");
    assertThat(rootOf(java("two|a/A.java"))).isEqualTo("two");
    assertThat(rootOf(java("three/code|a/A.java"))).isEqualTo("three");
  }

  @Test
  void climbsToGradleSettingsThatIncludeTheProject() {
    write("settings.gradle", "include 'a', 'libs:bare'");
    write("a/build.gradle", "");
    write("sample/build.gradle", "");
    assertThat(rootOf(java("a/src/main/java|a/A.java"))).isEmpty();
    assertThat(rootOf(java("libs/bare/src/main/java|a/A.java"))).isEmpty();
    assertThat(rootOf(root.resolve("sample"))).isEqualTo("sample");
    write("settings.gradle", "rootDir.eachDir { include it.name }");
    assertThat(rootOf(root.resolve("sample"))).isEmpty();
  }

  @Test
  void withNoBuildFileTheSourceRootDecides() {
    assertThat(rootOf(java("one/src/main/java|a/A.java"))).isEqualTo("one");
    assertThat(rootOf(java("two/code|a/b/A.java").getParent())).isEqualTo("two/code");
    assertThat(rootOf(root.resolve("two"))).isEqualTo("two");
    assertThat(rootOf(write("three/x/A.java", "package other.place;"))).isEqualTo("three/x");
    assertThat(rootOf(java("src/extra/java/four|a/A.java"))).isEqualTo("src/extra/java/four");
  }

  @Test
  void neverClimbsToTheTemporaryFolder() throws IOException {
    Path file = Files.createTempFile("Loose", ".java");
    try {
      assertThat(ProjectRoot.of(file)).isEqualTo(file);
    } finally {
      Files.delete(file);
    }
  }
}
