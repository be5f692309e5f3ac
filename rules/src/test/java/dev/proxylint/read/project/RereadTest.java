package dev.proxylint.read.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.model.Project;
import dev.proxylint.read.project.ProjectReader.Inputs;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RereadTest extends OnDisk {
  private final ProjectReader reader = new ProjectReader();

  @Test
  void editedJavaTextGivesTheSameProject() {
    Path file = java("src|a/A.java");
    Project first = reader.read(inputs(Map.of()));
    assertThat(reader.reread(inputs(Map.of(file, "class B {}")))).isSameAs(first);
  }

  @Test
  void unsavedFileIsListedWhereASavedOneWouldBe() {
    java("src/main/java|a/A.java");
    reader.read(inputs(Map.of()));
    Map<Path, String> texts =
        Map.of(
            root.resolve("src/main/java/b/New.java"),
            "",
            root.resolve("src/test/java/T.java"),
            "",
            root.resolveSibling("Other.java"),
            "");
    assertThat(javaFiles(reader.reread(inputs(texts))))
        .containsExactly("src/main/java/a/A.java", "src/main/java/b/New.java");
    assertThat(javaFiles(reader.reread(inputs(Map.of()))))
        .containsExactly("src/main/java/a/A.java");
    assertThat(javaFiles(reader.reread(inputs(texts, "src/test/java/T.java"))))
        .contains("src/test/java/T.java");
  }

  @Test
  void onlyChangedFilesAreParsedAgain() {
    java("A.java");
    write("a.xml", "<beans/>");
    write("b.xml", "<beans/>");
    Project first = reader.read(inputs(Map.of()));
    write("b.xml", "<beans><bean/></beans>");
    write("A.java", "class A { int changed; }");
    Project second = reader.read(inputs(Map.of()));
    assertThat(second.xmlFiles().get(0).root()).isSameAs(first.xmlFiles().get(0).root());
    assertThat(second.xmlFiles().get(1).root().children()).hasSize(1);
    assertThat(second.javaFiles().get(0).stamp()).isNotEqualTo(first.javaFiles().get(0).stamp());
  }

  @Test
  void afterAnyEditsTheProjectEqualsAFreshOne() {
    pom("", "app", "");
    write("a.xml", "<beans/>");
    write("lib/build.gradle", "");
    write("application.yml", "a: 1");
    List<String> files =
        List.of(
            "pom.xml", "a.xml", "new.xml", "lib/build.gradle", "application.yml", "src/New.java");
    List<String> contents =
        List.of(
            "<project><artifactId>b</artifactId></project>",
            "<beans><bean/></beans>",
            "<beans",
            "b: 2",
            "dependencies { api 'x:y:1' }");
    Random random = new Random(7);
    Map<Path, String> texts = new HashMap<>();
    for (int i = 0; i < 200; i++) {
      Path file = root.resolve(files.get(random.nextInt(files.size())));
      if (random.nextInt(3) == 0) {
        texts.remove(file);
      } else {
        texts.put(file, contents.get(random.nextInt(contents.size())));
      }
      Inputs inputs = inputs(Map.copyOf(texts));
      assertThat(reader.reread(inputs)).isEqualTo(new ProjectReader().read(inputs));
    }
  }
}
