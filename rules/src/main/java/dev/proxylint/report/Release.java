package dev.proxylint.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** This build of proxylint. */
public final class Release {
  private Release() {}

  /** The version that Maven recorded in the jar; {@code unpackaged} when run from class files. */
  public static String version() {
    Properties properties = new Properties();
    try (InputStream in =
        Release.class.getResourceAsStream(
            "/META-INF/maven/dev.proxylint/proxylint-rules/pom.properties")) {
      if (in != null) {
        properties.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties.getProperty("version", "unpackaged");
  }
}
