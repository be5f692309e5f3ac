package dev.proxylint.report;

import java.io.File;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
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
    if (text.contains("\uFFFD") && !shown.isAbsolute()) {
      // In the C locale Java cannot decode a name beyond ASCII, but its URI keeps the bytes.
      text = Objects.requireNonNull(path.getRoot()).resolve(shown).toUri().getPath().substring(1);
    }
    return text.isEmpty() ? "." : text;
  }

  /** The reverse of {@link #of}. */
  static Path resolve(Path folder, String text) {
    try {
      return folder.resolve(text).normalize();
    } catch (InvalidPathException e) {
      return Path.of(URI.create(folder.toUri() + asUri(text))).normalize();
    }
  }

  static String asUri(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}
