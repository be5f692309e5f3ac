package dev.proxylint.model;

import java.nio.file.Path;

/** A stretch of one line. Lines and columns start at 1 and count UTF-16 units. */
public record Site(Path file, int line, int column, int length) implements Comparable<Site> {
  /** The site of what has no source text, such as a member of a compiled class. */
  public static final Site NOWHERE = new Site(Path.of(""), 0, 0, 0);

  /** The start of a file. */
  public static Site startOf(Path file) {
    return new Site(file, 1, 1, 0);
  }

  @Override
  public int compareTo(Site other) {
    int order = file.compareTo(other.file);
    if (order == 0) {
      order = Integer.compare(line, other.line);
    }
    return order != 0 ? order : Integer.compare(column, other.column);
  }
}
