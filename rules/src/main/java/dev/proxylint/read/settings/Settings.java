package dev.proxylint.read.settings;

import dev.proxylint.read.text.FileCache;
import dev.proxylint.read.text.TextCursor;
import dev.proxylint.read.text.UnreadableException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The keys and values of one file, in its order. */
public record Settings(Map<String, List<String>> values) {
  public static final FileCache.Format<Settings> FORMAT =
      new FileCache.Format<>() {
        @Override
        public Class<Settings> type() {
          return Settings.class;
        }

        @Override
        public Settings parse(Path file, String text) throws UnreadableException {
          return Settings.parse(file, text);
        }
      };

  /** Whether a container or Lombok reads the file, whose name is given too. */
  public static boolean isSettingsFile(Path file, String name) {
    if (name.startsWith("application")
        || name.startsWith("bootstrap")
        || name.startsWith("microprofile-config")) {
      return name.endsWith(".properties") || isYaml(name);
    }
    if (name.endsWith(".imports")) {
      Path folder = file.getParent();
      return folder != null && folder.endsWith("META-INF/spring");
    }
    return name.equals("lombok.config") || name.equals("spring.factories");
  }

  private static boolean isYaml(String name) {
    return name.endsWith(".yml") || name.endsWith(".yaml");
  }

  private static Settings parse(Path file, String text) throws UnreadableException {
    TextCursor.refuseMergeConflict(file, text);
    String name = String.valueOf(file.getFileName());
    Map<String, List<String>> values;
    if (isYaml(name)) {
      values = YamlSettings.parse(file, text);
    } else if (name.endsWith(".imports")) {
      values = LineSettings.imports(text);
    } else if (name.equals("lombok.config")) {
      values = LineSettings.lombok(text);
    } else if (name.equals("spring.factories")) {
      values = LineSettings.factories(file, text);
    } else {
      values = LineSettings.properties(file, text);
    }
    values.replaceAll((key, list) -> List.copyOf(list));
    return new Settings(Collections.unmodifiableMap(values));
  }
}
