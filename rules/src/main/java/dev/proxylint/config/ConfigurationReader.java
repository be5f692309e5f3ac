package dev.proxylint.config;

import dev.proxylint.api.LintException;
import dev.proxylint.api.Request;
import dev.proxylint.read.text.SourceText;
import dev.proxylint.read.text.UnreadableException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds and reads {@code proxylint.yml}. */
public final class ConfigurationReader {
  /** The name that is looked for. */
  public static final String FILE_NAME = "proxylint.yml";

  private ConfigurationReader() {}

  /**
   * The configuration by which a request with at least one path is linted.
   *
   * @throws LintException if the file is unreadable or wrong, naming file, line and cause
   */
  public static Configuration load(Request request) {
    return load(request.configFile(), request.paths().get(0), request.texts());
  }

  /**
   * Reads the explicit file, or else the nearest one at or above {@code start}.
   *
   * @param unsavedTexts by absolute, normalised path; they replace what is on disk
   * @throws LintException if the file is unreadable or wrong, naming file, line and cause
   */
  public static Configuration load(
      @Nullable Path explicitFile, Path start, Map<Path, String> unsavedTexts) {
    Path file =
        explicitFile != null
            ? explicitFile.toAbsolutePath().normalize()
            : nearest(start, unsavedTexts);
    if (file == null) {
      return Configuration.DEFAULT;
    }
    String unsaved = unsavedTexts.get(file);
    return ConfigurationSchema.read(YamlValue.parse(file, unsaved != null ? unsaved : read(file)));
  }

  private static @Nullable Path nearest(Path start, Map<Path, String> unsavedTexts) {
    for (Path at = start.toAbsolutePath().normalize(); at != null; at = at.getParent()) {
      Path file = at.resolve(FILE_NAME);
      if (unsavedTexts.containsKey(file) || Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        return file;
      }
    }
    return null;
  }

  private static String read(Path file) {
    try {
      return SourceText.read(file, null).text();
    } catch (UnreadableException e) {
      throw new LintException(file + ": cannot read the configuration: " + e.getMessage(), e);
    }
  }
}
