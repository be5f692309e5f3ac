package dev.proxylint.lsp;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/** File URIs as editors write them. */
final class Uris {
  private static final String SCHEME = "file:";

  private Uris() {}

  /** The file that a URI names. There is none for {@code untitled:}, {@code git:} and the like. */
  static Optional<Path> path(String uri) {
    if (!uri.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
      return Optional.empty();
    }
    try {
      String local = uri.replaceFirst("(?i)^file:(//localhost(?=/)|(?=/[^/]))", "file://");
      return Optional.of(Path.of(URI.create(escaped(local))).normalize());
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Editors differ in what they escape, and {@link URI} refuses a bare space or bracket. */
  private static String escaped(String uri) {
    StringBuilder escaped = new StringBuilder();
    for (byte unit :
        uri.replaceAll("%(?!\\p{XDigit}{2})", "%25").getBytes(StandardCharsets.UTF_8)) {
      if (unit > 0 && (Character.isLetterOrDigit(unit) || "%/:-._~".indexOf(unit) >= 0)) {
        escaped.append((char) unit);
      } else {
        escaped.append("%%%02X".formatted(unit));
      }
    }
    return escaped.toString();
  }
}
