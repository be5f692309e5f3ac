package dev.proxylint.checkstyle;

import dev.proxylint.api.LintException;
import dev.proxylint.config.ConfigurationReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Checkstyle's cache skips a clean, unchanged file, though an edit to another can make it wrong. It
 * empties itself when a check names a new external resource, which need not exist.
 */
final class CacheKey {
  private CacheKey() {}

  /** A name that changes whenever a finding could. */
  static String of(Settings settings) {
    return "proxylint-inputs-" + digest(settings);
  }

  private static UUID digest(Settings settings) {
    // Checkstyle asks before it shows any file, so without roots the project is not yet known.
    if (settings.inputs().roots().isEmpty()) {
      return UUID.randomUUID();
    }
    try {
      List<Path> files = new ArrayList<>(ModuleRuns.inputFiles(settings.inputs()));
      for (Path entry : settings.inputs().classpath()) {
        try (Stream<Path> below = Files.walk(entry)) {
          below.sorted().forEach(files::add);
        }
      }
      files.addAll(baselines(settings, files));
      StringBuilder stamps = new StringBuilder(release());
      for (Path path : files) {
        File file = path.toFile();
        stamps.append(file).append('\0').append(file.length()).append('\0');
        stamps.append(file.lastModified()).append('\n');
      }
      return UUID.nameUUIDFromBytes(stamps.toString().getBytes(StandardCharsets.UTF_8));
    } catch (LintException | IOException | UncheckedIOException e) {
      // The audit, which now covers every file, reports what is wrong.
      return UUID.randomUUID();
    }
  }

  /** Each module of the project may go by a configuration of its own. */
  private static List<Path> baselines(Settings settings, List<Path> inputs) {
    if (settings.baseline() != null) {
      return List.of(settings.baseline());
    }
    Path named = settings.inputs().configFile();
    Stream<Path> configurations =
        named != null
            ? Stream.of(named)
            : inputs.stream().filter(file -> file.endsWith(ConfigurationReader.FILE_NAME));
    return configurations
        .map(file -> ConfigurationReader.load(file, file, Map.of()))
        .flatMap(configuration -> Stream.ofNullable(configuration.baseline()))
        .toList();
  }

  /** Another build of proxylint may find other things. */
  private static String release() throws IOException {
    CodeSource source = CacheKey.class.getProtectionDomain().getCodeSource();
    if (source == null) {
      throw new IOException("the class loader does not tell where the checks are");
    }
    URLConnection jar = source.getLocation().openConnection();
    try (InputStream opened = jar.getInputStream()) {
      return jar.getURL() + " " + opened.available() + " " + jar.getLastModified() + "\n";
    }
  }
}
