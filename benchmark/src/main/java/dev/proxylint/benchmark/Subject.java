package dev.proxylint.benchmark;

import dev.proxylint.api.Request;
import dev.proxylint.engine.Workspace;
import dev.proxylint.model.JavaFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A folder to time, and a place for what the timed processes read and write. */
record Subject(Path folder, Path scratch, String heap) {
  /** The Java files that proxylint considers, one a line. The yardsticks are spared the walk. */
  Path sourceList() {
    return scratch.resolve("sources.txt");
  }

  /** The same list, quoted for Checkstyle's command line. */
  Path quotedSourceList() {
    return scratch.resolve("arguments.txt");
  }

  /** Writes both lists, and describes their size. Reading the files also puts them in the cache. */
  String listSources() throws IOException {
    List<String> names = new ArrayList<>();
    long lines = 0;
    for (JavaFile file : new Workspace().project(Request.of(List.of(folder))).javaFiles()) {
      names.add(file.path().toString());
      for (byte each : Files.readAllBytes(file.path())) {
        lines += each == '\n' ? 1 : 0;
      }
    }
    Files.write(sourceList(), names);
    Files.write(
        quotedSourceList(),
        names.stream()
            .map(name -> '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
            .toList());
    return String.format(Locale.ROOT, "%s: %,d files, %,d lines", folder, names.size(), lines);
  }
}
