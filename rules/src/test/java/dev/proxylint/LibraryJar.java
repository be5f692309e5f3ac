package dev.proxylint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** Builds the jar of a case with the JDK's own tools, against the class path of the tests. */
final class LibraryJar {
  private LibraryJar() {}

  static Path compile(List<Path> sources, Path scratch) {
    String classes = scratch.resolve("classes").toString();
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    sources.forEach(source -> arguments.add(source.toString()));
    run("javac", arguments);
    Path jar = scratch.resolve("library.jar");
    run("jar", List.of("--create", "--file", jar.toString(), "-C", classes, "."));
    return jar;
  }

  private static void run(String tool, List<String> arguments) {
    StringWriter output = new StringWriter();
    PrintWriter out = new PrintWriter(output, true);
    int status =
        ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments.toArray(String[]::new));
    assertThat(status).as("%s said: %s", tool, output).isZero();
  }
}
