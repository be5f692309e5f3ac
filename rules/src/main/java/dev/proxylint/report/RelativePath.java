package dev.proxylint.report;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;

/** Paths as reports show them. */
public final class RelativePath {
  private RelativePath() {}

  /** The path relative to a folder, with {@code /}; absolute if it is on another drive. */
  public static String of(Path folder, Path path) {
    Path base = folder.toAbsolutePath().normalize();
    Path shown = Objects.equals(base.getRoot(), path.getRoot()) ? base.relativize(path) : path;
    String text = shown.toString().replace(File.separatorChar, '/');
    return text.isEmpty() ? "." : text;
  }
}
