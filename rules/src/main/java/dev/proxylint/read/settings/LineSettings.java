package dev.proxylint.read.settings;

import dev.proxylint.read.text.TextCursor;
import dev.proxylint.read.text.UnreadableException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The formats that have one setting on a line. */
final class LineSettings {
  private LineSettings() {}

  /** Within a document the last value of a key holds. Spring Boot starts another at "#---". */
  static Map<String, List<String>> properties(Path file, String text) throws UnreadableException {
    Map<String, List<String>> values = new LinkedHashMap<>();
    StringBuilder document = new StringBuilder();
    for (String line : (text + "\n#---").lines().toList()) {
      if (!line.stripTrailing().equals("#---") && !line.stripTrailing().equals("!---")) {
        document.append(line).append('\n');
        continue;
      }
      Properties properties = new Properties();
      try {
        properties.load(new StringReader(document.toString()));
      } catch (IOException | IllegalArgumentException e) {
        throw badEscape(file, text);
      }
      for (String key : new TreeSet<>(properties.stringPropertyNames())) {
        valuesOf(values, key).add(properties.getProperty(key, "").strip());
      }
      document.setLength(0);
    }
    return values;
  }

  static Map<String, List<String>> factories(Path file, String text) throws UnreadableException {
    Map<String, List<String>> values = properties(file, text);
    values.replaceAll(
        (key, lists) ->
            Arrays.stream(String.join(",", lists).split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList());
    return values;
  }

  static Map<String, List<String>> imports(String text) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (String line : text.lines().toList()) {
      int comment = line.indexOf('#');
      String name = (comment < 0 ? line : line.substring(0, comment)).strip();
      if (!name.isEmpty()) {
        values.put(name, List.of());
      }
    }
    return values;
  }

  static Map<String, List<String>> lombok(String text) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (String line : text.lines().map(String::strip).toList()) {
      int equals = line.indexOf('=');
      if (line.startsWith("clear ")) {
        values.put(line.substring(6).strip(), new ArrayList<>());
      } else if (equals > 0 && !line.startsWith("#")) {
        char operator = line.charAt(equals - 1);
        boolean edits = operator == '+' || operator == '-';
        List<String> list =
            valuesOf(values, line.substring(0, edits ? equals - 1 : equals).strip());
        String value = line.substring(equals + 1).strip();
        if (!edits) {
          list.clear();
        }
        if (operator == '-') {
          list.remove(value);
        } else {
          list.add(value);
        }
      }
    }
    return values;
  }

  static List<String> valuesOf(Map<String, List<String>> values, String key) {
    return values.computeIfAbsent(key, absent -> new ArrayList<>());
  }

  private static UnreadableException badEscape(Path file, String text) {
    Matcher escapes =
        Pattern.compile("(?m)^[ \\t]*+[#!].*+|\\\\\\\\|(\\\\u(?!\\p{XDigit}{4}))").matcher(text);
    int at = 0;
    while (at == 0 && escapes.find()) {
      at = Math.max(0, escapes.start(1));
    }
    return new TextCursor(file, text)
        .refusal(at, 2, "\\u is not followed by four hexadecimal digits");
  }
}
