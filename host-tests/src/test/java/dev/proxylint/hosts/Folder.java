package dev.proxylint.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A user's project, outside the checkout. */
record Folder(Path root) {
  static Folder copy(Path from, Path to) {
    Folder folder = new Folder(to);
    for (Path file : new Folder(from).files("")) {
      if (!from.relativize(file).startsWith("target")) {
        folder.write(from.relativize(file).toString(), Checkout.read(file));
      }
    }
    return folder;
  }

  static String joined(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  Path path(String name) {
    return root.resolve(name);
  }

  String read(String name) {
    return Checkout.read(path(name));
  }

  Path write(String name, String text) {
    try {
      Files.createDirectories(path(name).getParent());
      return Files.writeString(path(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void replace(String name, String old, String replacement) {
    assertThat(read(name)).contains(old);
    write(name, read(name).replace(old, replacement));
  }

  List<Path> files(String suffix) {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(file -> Files.isRegularFile(file) && file.toString().endsWith(suffix))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void compile(String sources, String classes, List<Path> classpath) {
    List<String> words = new ArrayList<>(List.of("-g", "-proc:none", "--release", "17"));
    words.addAll(List.of("-d", path(classes).toString(), "-cp", joined(classpath)));
    new Folder(path(sources)).files(".java").forEach(file -> words.add(file.toString()));
    StringWriter text = new StringWriter();
    PrintWriter errors = new PrintWriter(text, true);
    int exit =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(errors, errors, words.toArray(String[]::new));
    assertThat(exit).as(text.toString()).isZero();
  }
}
