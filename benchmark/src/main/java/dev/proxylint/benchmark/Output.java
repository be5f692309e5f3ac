package dev.proxylint.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The folder that a generator fills. It must be new or empty, so that nothing is overwritten. */
final class Output {
  private final Path folder;
  private long javaLines;

  Output(Path folder) throws IOException {
    this.folder = folder;
    try (Stream<Path> entries = Files.list(Files.createDirectories(folder))) {
      if (entries.findAny().isPresent()) {
        throw new IOException(folder + " is not empty");
      }
    }
  }

  long javaLines() {
    return javaLines;
  }

  void write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    javaLines += name.endsWith(".java") ? text.lines().count() : 0;
  }

  /** Writes the files of a template, where a line {@code === name} starts each. */
  void fill(String template, Map<String, String> values) throws IOException {
    String text;
    try (InputStream in = Output.class.getResourceAsStream(template + ".txt")) {
      text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
    for (Map.Entry<String, String> value : values.entrySet()) {
      text = text.replace("${" + value.getKey() + "}", value.getValue());
    }
    for (String file : text.substring("=== ".length()).split("(?m)^=== ")) {
      int lineEnd = file.indexOf('\n');
      write(file.substring(0, lineEnd).strip(), file.substring(lineEnd + 1));
    }
  }
}
