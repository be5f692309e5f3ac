package dev.proxylint.read.settings;

import dev.proxylint.read.text.FileCache;
import dev.proxylint.read.text.TextCursor;
import dev.proxylint.read.text.UnreadableException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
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
          return mayBeRenamed(file, String.valueOf(file.getFileName()))
              ? renamed(file, text)
              : Settings.parse(file, text);
        }
      };

  /** Whether a container or Lombok may read the file, whose name is given too. */
  public static boolean isSettingsFile(Path file, String name) {
    return hasUsualName(file, name) || mayBeRenamed(file, name);
  }

  private static boolean mayBeRenamed(Path file, String name) {
    Path folder = name.endsWith(".properties") || isYaml(name) ? file.getParent() : null;
    return folder != null && folder.endsWith("main/resources") && !hasUsualName(file, name);
  }

  /**
   * {@code spring.config.name} may name any file, so Boot's proxy switches count wherever they are.
   */
  private static Settings renamed(Path file, String text) {
    Map<String, List<String>> switches = new LinkedHashMap<>();
    try {
      if (text.contains("proxy-target-class") || text.contains("allow-circular-references")) {
        switches.putAll(parse(file, text).values());
      }
    } catch (UnreadableException notSettings) {
      return new Settings(Map.of());
    }
    switches.keySet().removeIf(key -> !key.startsWith("spring."));
    return new Settings(Collections.unmodifiableMap(switches));
  }

  private static boolean hasUsualName(Path file, String name) {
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
