package dev.proxylint.read.settings;

import java.util.List;

/**
 * Makes YAML parse that is only valid once the build has filled it in. The characters of a
 * placeholder are swapped for private ones, so that every line and column stays.
 */
final class YamlTemplate {
  private static final String SPECIAL = "@{}[]:#\"',%";
  private static final char FIRST_MASK = '\uF8E0';
  private static final List<String> DIRECTIVES = List.of("{%", "{#", "<%", "<#", "</#");

  private YamlTemplate() {}

  static String masked(String text) {
    StringBuilder result = new StringBuilder(text.length());
    for (String line : text.lines().toList()) {
      if (!line.isBlank() && !isDirective(line.strip())) {
        char[] chars = line.replace('@', FIRST_MASK).toCharArray();
        mask(line, chars, "{{", "}}");
        mask(line, chars, "${", "}");
        // Spring's parser takes a tab between tokens, which this one refuses.
        for (int i = line.length() - line.stripLeading().length(); i < chars.length; i++) {
          chars[i] = chars[i] == '\t' ? ' ' : chars[i];
        }
        if (!line.stripLeading().startsWith("#") || line.charAt(0) != '\t') {
          result.append(chars);
        }
      }
      result.append('\n');
    }
    return result.toString();
  }

  static String unmasked(String value) {
    char[] chars = value.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      int mask = chars[i] - FIRST_MASK;
      if (mask >= 0 && mask < SPECIAL.length()) {
        chars[i] = SPECIAL.charAt(mask);
      }
    }
    return new String(chars);
  }

  static boolean hasDirectives(String text) {
    return text.lines().map(String::strip).anyMatch(YamlTemplate::isDirective);
  }

  private static boolean isDirective(String line) {
    for (String start : DIRECTIVES) {
      if (line.startsWith(start)) {
        return true;
      }
    }
    // A placeholder on a line of its own stands for any number of settings.
    boolean keyless = !line.contains(": ");
    return (line.startsWith("{{") && line.endsWith("}}") && !line.contains("}}:"))
        || (keyless && line.startsWith("@") && line.endsWith("@"));
  }

  private static void mask(String line, char[] chars, String open, String close) {
    int start = line.indexOf(open);
    while (start >= 0) {
      int end = line.indexOf(close, start);
      if (end < 0) {
        return;
      }
      for (int i = start; i < end + close.length(); i++) {
        int special = SPECIAL.indexOf(chars[i]);
        // An escape in a quoted scalar must stay one.
        boolean escaped = i > 0 && chars[i - 1] == '\\';
        chars[i] = special < 0 || escaped ? chars[i] : (char) (FIRST_MASK + special);
      }
      start = line.indexOf(open, end);
    }
  }
}
