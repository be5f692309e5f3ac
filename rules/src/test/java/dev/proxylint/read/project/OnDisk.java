package dev.proxylint.read.project;

import dev.proxylint.model.BuildModule;
import dev.proxylint.model.Library;
import dev.proxylint.model.Project;
import dev.proxylint.read.project.ProjectReader.Inputs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that write a project into a temporary folder and read it back. */
abstract class OnDisk {
  @TempDir Path root;

  Path write(String path, String text) {
    return write(path, text.getBytes(StandardCharsets.UTF_8));
  }

  Path write(String path, byte[] bytes) {
    try {
      Files.createDirectories(root.resolve(path).getParent());
      return Files.write(root.resolve(path), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a class whose package is the part of the path after a bar, as in "src|a/B.java". */
  Path java(String path) {
    int bar = path.indexOf('|');
    int slash = path.lastIndexOf('/');
    String declaration =
        bar < 0 || slash < bar
            ? ""
            : "package " + path.substring(bar + 1, slash).replace('/', '.') + ";";
    return write(
        path.replace('|', '/').replaceFirst("^/", ""),
        "/* a; */ // package b;\n" + declaration + " class A {}");
  }

  void pom(String folder, String artifact, String body) {
    write(
        Path.of(folder, "pom.xml").toString(),
        "<project xmlns='http://maven.apache.org/POM/4.0.0'><groupId>g</groupId><artifactId>%s</artifactId><version>1</version>%s</project>"
            .formatted(artifact, body));
  }

  static String coordinates(String element, String name, String more) {
    String[] parts = name.split(":");
    String version = parts.length > 2 ? "<version>" + parts[2] + "</version>" : "";
    return "<%s><groupId>%s</groupId><artifactId>%s</artifactId>%s%s</%1$s>"
        .formatted(element, parts[0], parts[1], version, more);
  }

  static String parent(String name) {
    return coordinates("parent", name, "");
  }

  Inputs inputs(Map<Path, String> texts, String... named) {
    return new Inputs(
        List.of(root),
        Stream.of(named).map(root::resolve).toList(),
        false,
        texts,
        List.of(),
        List.of());
  }

  Project read(String... named) {
    return new ProjectReader().read(inputs(Map.of(), named));
  }

  BuildModule module(String folder) {
    return read().modules().stream()
        .filter(module -> module.directory().equals(root.resolve(folder)))
        .findFirst()
        .orElseThrow();
  }

  List<String> javaFiles(Project project) {
    return project.javaFiles().stream().map(file -> relative(file.path())).toList();
  }

  List<String> problems() {
    return read().problems().stream()
        .map(
            problem ->
                "%s:%s:%s %s"
                    .formatted(
                        relative(problem.site().file()),
                        problem.site().line(),
                        problem.site().column(),
                        problem.cause()))
        .toList();
  }

  List<String> dependsOn(String folder) {
    return module(folder).dependsOn().stream().map(this::relative).toList();
  }

  String relative(Path path) {
    return root.relativize(path).toString().replace('\\', '/');
  }

  static List<String> names(List<Library> libraries) {
    return libraries.stream()
        .map(library -> library.group() + ":" + library.artifact() + ":" + library.version())
        .toList();
  }
}
