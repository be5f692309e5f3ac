package dev.proxylint;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages Java text at random, mostly so that it still parses and reaches the rules. */
final class JavaMutations {
  private static final Pattern NAME = Pattern.compile("\\b[A-Za-z]\\w*");
  private static final Pattern ANNOTATION = Pattern.compile("@[A-Z]\\w*(\\([^()]*\\))?");
  private static final Pattern ARGUMENTS = Pattern.compile("(?<=\\()[^()]*(?=\\))");
  private static final Pattern STRING = Pattern.compile("\"[^\"\n]*\"");
  private static final Pattern SIMPLE_LINE = Pattern.compile("(?m)^[^{}\n]*\n");
  private static final List<String> VALUES =
      List.of(
          "",
          "null",
          "this",
          "{}",
          "\"\"",
          "1, 2, 3",
          "() -> {}",
          "this::toString",
          "X.class",
          "value = {}",
          "new Object() {}");
  private static final List<String> PIECES =
      List.of(
          "{",
          "}",
          "(",
          ")",
          "<",
          ">",
          "\"",
          "\"\"\"",
          "'",
          "/*",
          "\\u",
          "\\",
          "@",
          ".",
          ";",
          "::",
          "->",
          "\0",
          "😀",
          " enum ",
          " record ",
          " class ",
          " new ",
          " import ",
          " static ",
          " final ",
          " private ",
          " abstract ",
          "[]",
          "...");

  private JavaMutations() {}

  static String of(String original, Random random) {
    String text = original;
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      text =
          switch (random.nextInt(12)) {
            case 0, 1, 2 -> replace(text, NAME, any(original, NAME, random), random);
            case 3 -> replace(text, ANNOTATION, any(original, ANNOTATION, random), random);
            case 4 -> replace(text, ANNOTATION, "", random);
            case 5 -> replace(text, ARGUMENTS, any(original, ARGUMENTS, random), random);
            case 6, 7 -> replace(text, ARGUMENTS, pick(VALUES, random), random);
            case 8 -> replace(text, STRING, pick(VALUES, random), random);
            case 9 -> replace(text, SIMPLE_LINE, any(original, SIMPLE_LINE, random), random);
            case 10 -> replace(text, SIMPLE_LINE, "", random);
            default -> {
              int at = random.nextInt(text.length() + 1);
              yield text.substring(0, at) + pick(PIECES, random) + text.substring(at);
            }
          };
    }
    return text;
  }

  static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  private static String any(String text, Pattern kind, Random random) {
    List<MatchResult> all = kind.matcher(text).results().toList();
    return all.isEmpty() ? "" : pick(all, random).group();
  }

  private static String replace(String text, Pattern kind, String replacement, Random random) {
    List<MatchResult> all = kind.matcher(text).results().toList();
    if (all.isEmpty()) {
      return text;
    }
    MatchResult one = pick(all, random);
    return text.substring(0, one.start()) + replacement + text.substring(one.end());
  }
}
