package dev.proxylint.api;

import java.nio.file.Path;
import java.util.List;

/** A change that mends a finding. Its edits do not overlap. */
public record Fix(String title, List<Edit> edits) {
  /**
   * Replaces the text from a start position up to, not including, an end position. Positions count
   * as in {@link Place}.
   */
  public record Edit(Path path, int line, int column, int endLine, int endColumn, String text) {}
}
