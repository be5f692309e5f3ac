package dev.proxylint.report;

import dev.proxylint.api.Place;
import dev.proxylint.api.Result;
import dev.proxylint.read.text.SourceText;
import dev.proxylint.read.text.UnreadableException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Cuts the lines that findings point at out of their files. */
final class Excerpts {
  /** A printable line in three parts, with tabs turned to spaces and far ends cut off. */
  record Excerpt(String before, String marked, String after) {
    String line() {
      return before + marked + after;
    }
  }

  private static final int CONTEXT = 120;
  private static final int FILES_KEPT = 16;

  private final Map<Path, Charset> encodings;
  private final Map<Path, List<String>> files = new HashMap<>();

  Excerpts(Result result) {
    this.encodings = result.encodings();
  }

  /** Nothing if the file cannot be read or has no such line. */
  Optional<Excerpt> at(Place place) {
    if (files.size() >= FILES_KEPT && !files.containsKey(place.path())) {
      files.clear();
    }
    List<String> lines = files.computeIfAbsent(place.path(), this::lines);
    if (place.line() < 1 || place.line() > lines.size()) {
      return Optional.empty();
    }
    String line = lines.get(place.line() - 1);
    int start = Math.min(Math.max(place.column() - 1, 0), line.length());
    int end =
        start + Math.min(Math.max(place.length(), 0), Math.min(line.length() - start, CONTEXT));
    int from = Math.max(0, start - CONTEXT);
    int to = Math.min(line.length(), end + CONTEXT);
    return Optional.of(
        new Excerpt(
            (from > 0 ? "..." : "") + shown(line.substring(from, start)),
            shown(line.substring(start, end)),
            shown(line.substring(end, to).stripTrailing()) + (to < line.length() ? "..." : "")));
  }

  private static String shown(String text) {
    return Printable.line(text.replace("\t", "    "));
  }

  private List<String> lines(Path file) {
    try {
      return SourceText.read(file, encodings.get(file)).text().lines().toList();
    } catch (UnreadableException e) {
      return List.of();
    }
  }
}
