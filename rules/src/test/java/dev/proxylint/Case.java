package dev.proxylint;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Request;
import dev.proxylint.api.RuleId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A small project in one text file, with the right findings marked in place. The format is
 * described in {@code cases/README.md}.
 *
 * @param files the text of each file by its path, without markers
 */
record Case(String name, String fact, Map<String, String> files, List<Marker> markers) {
  private static final String FILE = "--- ";
  private static final String IN_JAR = "library.jar!/";

  /** The cases at or below a folder, by name. */
  static List<Case> under(Path folder) throws IOException {
    List<Case> cases = new ArrayList<>();
    try (var walk = Files.walk(folder)) {
      for (Path file : walk.filter(path -> path.toString().endsWith(".txt")).sorted().toList()) {
        String name = slashed(folder.relativize(file)).replaceFirst("\\.txt$", "");
        cases.add(parse(name, Files.readString(file)));
      }
    }
    return cases;
  }

  static Case parse(String name, String text) {
    String[] parts = text.replace("\r\n", "\n").split("(?m)^" + FILE);
    Map<String, String> files = new LinkedHashMap<>();
    List<Marker> markers = new ArrayList<>();
    for (int part = 1; part < parts.length; part++) {
      List<String> lines = parts[part].lines().toList();
      String path = lines.get(0).strip();
      StringBuilder content = new StringBuilder();
      for (int line = 1; line < lines.size(); line++) {
        markers.addAll(Marker.on(path, line, lines.get(line)));
        content.append(Marker.strip(lines.get(line))).append('\n');
      }
      if (files.put(path, content.toString()) != null) {
        throw new IllegalArgumentException(name + " has two files named " + path);
      }
    }
    if (parts[0].isBlank() || markers.isEmpty()) {
      throw new IllegalArgumentException(name + " needs a first line and at least one marker");
    }
    return new Case(name, parts[0].strip(), files, markers);
  }

  /** Writes the project to {@code scratch/app}, and returns the request that lints it. */
  Request writeTo(Path scratch) throws IOException {
    Path project = scratch.resolve("app");
    List<Path> librarySources = new ArrayList<>();
    for (var file : files.entrySet()) {
      boolean inJar = file.getKey().startsWith(IN_JAR);
      Path path =
          inJar
              ? scratch.resolve("library").resolve(file.getKey().substring(IN_JAR.length()))
              : project.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
      if (inJar) {
        librarySources.add(path);
      }
    }
    Request request = Request.of(List.of(project));
    return librarySources.isEmpty()
        ? request
        : request.withClasspath(List.of(LibraryJar.compile(librarySources, scratch)));
  }

  /** How the findings differ from the markers, one line each. */
  List<String> mismatches(List<Finding> findings, Path project) {
    Set<RuleId> judged = markers.stream().map(Marker::rule).collect(Collectors.toSet());
    // A case that does not parse would pass all its clean markers.
    judged.add(RuleId.UNREADABLE_SOURCE);
    List<Marker> open = new ArrayList<>(markers.stream().filter(Marker::expected).toList());
    List<String> mismatches = new ArrayList<>();
    for (Finding finding : findings) {
      String path = slashed(project.relativize(finding.place().path()));
      Marker marker = open.stream().filter(m -> m.fits(path, finding)).findFirst().orElse(null);
      if (!open.remove(marker) && judged.contains(finding.rule())) {
        mismatches.add(
            "unexpected %s(%s) at %s: %s"
                .formatted(
                    finding.rule().id(),
                    finding.severity().id(),
                    quote(path, finding.place().line()),
                    finding.message()));
      }
    }
    for (Marker marker : open) {
      mismatches.add(
          "missed %s at %s".formatted(marker.text(), quote(marker.path(), marker.line())));
    }
    return mismatches;
  }

  private String quote(String path, int line) {
    String text = files.getOrDefault(path, "").lines().skip(line - 1).findFirst().orElse("");
    return "%s:%d `%s`".formatted(path, line, text.strip());
  }

  private static String slashed(Path path) {
    return path.toString().replace('\\', '/');
  }
}
