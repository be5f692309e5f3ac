package dev.proxylint.harness;

import dev.proxylint.api.RuleId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A program before and after its fixes.
 *
 * <p>A file of cases starts with imports for each source that has no package line. A case starts
 * with {@code === title} and lines of {@code key: value}, and each of its files with {@code ---
 * path}. A line that starts with {@code -} is there only before, one with {@code +} only after.
 */
record FixCase(
    String title, Map<String, String> keys, Map<String, String> before, Map<String, String> after) {
  static List<FixCase> parse(String text) {
    String[] parts = text.replace("\r\n", "\n").split("(?m)^=== ", -1);
    String prelude = "package example;\n" + parts[0];
    List<FixCase> cases = new ArrayList<>();
    for (String part : Arrays.asList(parts).subList(1, parts.length)) {
      String[] files = part.split("(?m)^--- ", -1);
      List<String> head = files[0].strip().lines().toList();
      FixCase one = new FixCase(head.get(0), new HashMap<>(), new TreeMap<>(), new TreeMap<>());
      head.stream()
          .skip(1)
          .map(line -> line.split(": ", 2))
          .forEach(pair -> one.keys.put(pair[0], pair[1]));
      for (String file : Arrays.asList(files).subList(1, files.length)) {
        String[] pathAndText = file.split("\n", 2);
        String path = pathAndText[0];
        String start = path.endsWith(".java") && !file.contains("package ") ? prelude : "";
        one.before.put(path, start + side(pathAndText[1], "+"));
        one.after.put(path, start + side(pathAndText[1], "-"));
      }
      cases.add(one);
    }
    return cases;
  }

  RuleId rule() {
    return RuleId.named(keys.getOrDefault("rule", "")).orElseThrow();
  }

  private static String side(String text, String otherSign) {
    return text.strip()
        .lines()
        .filter(line -> !line.startsWith(otherSign))
        .map(line -> line.replaceFirst("^[-+]", "") + "\n")
        .collect(Collectors.joining());
  }
}
