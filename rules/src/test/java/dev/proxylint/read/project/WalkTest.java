package dev.proxylint.read.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.model.BuildModule;
import dev.proxylint.model.JavaFile;
import dev.proxylint.model.Library;
import dev.proxylint.model.Project;
import dev.proxylint.read.project.ProjectReader.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WalkTest extends OnDisk {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "src/main/java|a/build/A.java",
        "src/main/java|target/classes/A.java",
        "src/main/java|a/src/test/A.java",
        "src/main/java|a/resources/A.java",
        "src|test/A.java",
        "src|it/acme/A.java",
        "src|acme/resources/A.java",
        "src|acme/build/classes/A.java",
        "|target/A.java",
        "|build/generated/A.java",
        "src/latest/java|a/A.java",
        "build/src/main/java|a/A.java",
        "test/src/main/java|a/A.java",
        "with space/src|a/A.java"
      })
  void isSource(String path) {
    pom("", "app", "");
    Path file = java(path);
    assertThat(javaFiles(read())).containsExactly(relative(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "src/test/java|a/A.java",
        "src/test|a/A.java",
        "src/it/x/src/main/java|a/A.java",
        "src/integrationTest/java|a/A.java",
        "src/testFixtures/java|a/A.java",
        "src/main/resources|a/A.java",
        "src/main/resources/x/src/main/java|a/A.java",
        "target/generated-sources/x|a/A.java",
        "lib/build/generated/x|a/A.java",
        ".git|a/A.java",
        "ui/node_modules|a/A.java",
        "src/main/java|a/._A.java",
        "test|a/A.java",
        "src/java/lib/src/test/java|a/A.java"
      })
  void isSkippedUnlessNamed(String path) {
    pom("", "app", "");
    java("src/main/java|a/Main.java");
    String file = relative(java(path));
    assertThat(javaFiles(read(""))).containsExactly("src/main/java/a/Main.java");
    assertThat(javaFiles(read(file))).containsExactlyInAnyOrder("src/main/java/a/Main.java", file);
  }

  @Test
  void testsAreReadOnRequestButNotTheirSampleData() {
    java("src/test/java|a/A.java");
    java("src/test/resources|a/Sample.java");
    Inputs withTests = new Inputs(List.of(root), List.of(), true, Map.of(), List.of(), List.of());
    assertThat(javaFiles(new ProjectReader().read(withTests)))
        .containsExactly("src/test/java/a/A.java");
    assertThat(javaFiles(read("src/test"))).containsExactly("src/test/java/a/A.java");
    assertThat(javaFiles(read("src/test/java/a"))).containsExactly("src/test/java/a/A.java");
  }

  @Test
  void foldersThatThePomDeclaresAreHonoured() {
    pom(
        "",
        "app",
        """
        <build><sourceDirectory>code</sourceDirectory><directory>${basedir}/made</directory>
        <testSourceDirectory>${project.basedir}/code/checks</testSourceDirectory>
        <resources><resource><directory>code</directory></resource>
        <resource><directory>templates</directory></resource></resources></build>""");
    List.of("code|a/A.java", "code/checks|a/B.java", "made|a/C.java", "templates|a/D.java")
        .forEach(this::java);
    assertThat(javaFiles(read(""))).containsExactly("code/a/A.java");
    assertThat(javaFiles(read("code/checks")))
        .containsExactly("code/a/A.java", "code/checks/a/B.java");
  }

  @Test
  void aFolderIsAddedByAnyGoalOfAnExecution() {
    pom(
        "",
        "app",
        """
        <build><plugins><plugin><artifactId>build-helper-maven-plugin</artifactId>
        <executions><execution><goals><goal>parse-version</goal><goal>add-test-source</goal></goals>
        <configuration><sources><source>checks</source></sources></configuration>
        </execution></executions></plugin></plugins></build>""");
    List.of("src/main/java|a/A.java", "checks|a/B.java").forEach(this::java);
    assertThat(javaFiles(read(""))).containsExactly("src/main/java/a/A.java");
  }

  @Test
  void buildToolGivesSourceRootsAndLibraries() {
    pom("", "app", parent("com.acme:parent:7"));
    java("target/generated-sources/x|a/A.java");
    List<Library> libraries = List.of(new Library("x", "y", "1"));
    BuildModule resolved = new BuildModule(root, "", Set.of(), libraries, List.of(), true, null);
    Project project =
        new ProjectReader()
            .read(
                new Inputs(
                    List.of(root),
                    List.of(),
                    false,
                    Map.of(),
                    List.of(resolved),
                    List.of(root.resolve("target/generated-sources/x"))));
    assertThat(javaFiles(project)).containsExactly("target/generated-sources/x/a/A.java");
    assertThat(project.modules())
        .containsExactly(
            new BuildModule(
                root,
                "app",
                Set.of(),
                libraries,
                List.of(new Library("com.acme", "parent", "7")),
                true,
                null));
  }

  @Test
  void sourcesOutsideAnyBuildShareOneModule() {
    pom("app", "app", "");
    List.of("app/src/main/java|a/A.java", "one|a/A.java", "two|a/A.java").forEach(this::java);
    assertThat(read().javaFiles())
        .extracting(file -> relative(file.module()))
        .containsExactly("app", "", "");
    assertThat(module("").hasBuildFile()).isFalse();
  }

  @Test
  void buildThatCompilesNoneOfItsFilesIsNotUnderstood() {
    pom("flat", "flat", "");
    java("flat|a/A.java");
    pom("stray", "stray", "");
    java("stray/examples|a/A.java");
    assertThat(read().modules()).extracting(BuildModule::understood).containsExactly(true, false);
  }

  @Test
  void nestedRootIsAModuleOfItsOwn() {
    pom("", "app", "");
    Path file = java("examples/loose|a/A.java");
    Path loose = root.resolve("examples/loose");
    Project project =
        new ProjectReader()
            .read(
                new Inputs(List.of(root, loose), List.of(), false, Map.of(), List.of(), List.of()));
    assertThat(project.javaFiles()).extracting(JavaFile::path).containsExactly(file);
    assertThat(project.javaFiles().get(0).module()).isEqualTo(loose);
  }

  @Test
  void rootMayBeOneFile() {
    Path file = java("A.java");
    java("B.java");
    Project project =
        new ProjectReader()
            .read(new Inputs(List.of(file), List.of(file), false, Map.of(), List.of(), List.of()));
    assertThat(javaFiles(project)).containsExactly("A.java");
    assertThat(project.modules()).extracting(BuildModule::directory).containsExactly(root);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreFollowedOnce(@TempDir Path outside) throws IOException {
    Path file = java("src|a/A.java");
    Files.writeString(outside.resolve("B.java"), "class B {}");
    Files.createSymbolicLink(outside.resolve("again"), outside);
    Files.createSymbolicLink(root.resolve("shared"), outside);
    Files.createSymbolicLink(root.resolve("alias"), root.resolve("src"));
    Files.createSymbolicLink(root.resolve("Alias.java"), file);
    Files.createSymbolicLink(root.resolve("src/a/up"), Path.of("../.."));
    Files.createSymbolicLink(root.resolve("self"), Path.of("self"));
    Files.createSymbolicLink(root.resolve("Gone.java"), Path.of("nothing"));
    assertThat(javaFiles(read(""))).containsExactly("shared/B.java", "src/a/A.java");
    assertThat(javaFiles(read("alias"))).containsExactly("alias/a/A.java", "shared/B.java");
    assertThat(problems()).containsExactly("Gone.java:1:1 it is a link to nothing");
  }
}
