package dev.proxylint.engine;

import dev.proxylint.api.RuleId;
import dev.proxylint.read.java.JavaReader;
import dev.proxylint.resolve.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the comments of one file suppress, and what the values of {@code @SuppressWarnings} mean.
 */
final class Suppressions {
  private static final String MARKER = "proxylint:ignore";
  private static final String INTELLIJ = "noinspection";
  private static final int MAX_WRAPPED_LINES = 30;
  private static final Pattern NOT_CODE =
      Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|'\\\\?.'|//.*|/\\*.*?\\*/");

  /** Other tools' names for the same problems. */
  private static final Map<String, Set<RuleId>> ALIASES =
      Map.of(
          "S6809",
              Set.of(
                  RuleId.SELF_INVOKED_TRANSACTION,
                  RuleId.SELF_INVOKED_ASYNC,
                  RuleId.SELF_INVOKED_CACHE),
          "S2229", Set.of(RuleId.SELF_INVOKED_TRANSACTION),
          "S2230", Set.of(RuleId.UNPROXYABLE_METHOD),
          "S6832", Set.of(RuleId.SCOPE_MISMATCH),
          "SpringTransactionalMethodCallsInspection", Set.of(RuleId.SELF_INVOKED_TRANSACTION),
          "SpringCacheableMethodCallsInspection", Set.of(RuleId.SELF_INVOKED_CACHE),
          "SpringAsyncMethodCallsInspection", Set.of(RuleId.SELF_INVOKED_ASYNC));

  private final Map<Integer, List<String>> byLine = new HashMap<>();

  /** A comment covers its own line; one that stands alone also covers the next line of code. */
  Suppressions(Path file, String text) {
    if (!text.contains(MARKER) && !text.contains(INTELLIJ)) {
      return;
    }
    List<String> lines = text.lines().toList();
    for (JavaReader.Comment comment :
        file.toString().endsWith(".java") ? JavaReader.comments(file, text) : xmlComments(lines)) {
      List<String> names = namesIn(comment.text());
      int last = comment.endLine();
      boolean alone =
          !comment.trailing() && lines.get(last - 1).strip().matches("(?s).*(\\*/|-->)|//.*");
      while (alone
          && last < lines.size()
          && lines.get(last).strip().matches("(//|@[\\w.]+(\\(.*\\))?$).*")) {
        last++;
      }
      int end =
          !alone ? last : file.toString().endsWith(".java") ? endOfWrapped(lines, last) : last + 1;
      for (int line = comment.line(); line <= end; line++) {
        byLine.computeIfAbsent(line, key -> new ArrayList<>()).addAll(names);
      }
    }
  }

  static boolean cover(RuleId rule, List<String> names) {
    return names.stream()
        .anyMatch(
            name ->
                name.equals("proxylint")
                    || name.equals("proxylint:" + rule.id())
                    || ALIASES
                        .getOrDefault(name.replaceFirst("^(java|squid):", ""), Set.of())
                        .contains(rule));
  }

  boolean cover(RuleId rule, int line) {
    return cover(rule, byLine.getOrDefault(line, List.of()));
  }

  /** The last line of the statement or heading that follows a line, however it is wrapped. */
  private static int endOfWrapped(List<String> lines, int above) {
    int depth = 0;
    boolean inAnnotation = false;
    for (int i = above; i < Math.min(lines.size(), above + MAX_WRAPPED_LINES); i++) {
      String code = NOT_CODE.matcher(lines.get(i)).replaceAll("").strip();
      inAnnotation = depth == 0 ? code.startsWith("@") : inAnnotation;
      depth += code.replace(")", "").length() - code.replace("(", "").length();
      boolean ends =
          code.matches(".*[;{}]")
              ? !(inAnnotation && depth > 0)
              : depth <= 0 && code.matches(".*[,:]");
      // Inside a chain of calls, a comment is about its own link.
      if (ends || depth < 0 || (i == above && (code.isEmpty() || code.startsWith(".")))) {
        return i + 1;
      }
    }
    return above + 1;
  }

  /** The rules after the marker; what follows them is the reason. With no rule, all are meant. */
  private static List<String> namesIn(String comment) {
    Matcher list =
        Pattern.compile("(" + MARKER + "|" + INTELLIJ + ")(?![\\w-])[ \\t]*((?:\\w+[, \\t]*)*)")
            .matcher(comment);
    if (!list.find()) {
      return List.of();
    }
    List<String> words = Table.words(list.group(2).replaceAll("[,\\t]", " "));
    if (list.group(1).equals(INTELLIJ)) {
      return words;
    }
    return words.isEmpty()
        ? List.of("proxylint")
        : words.stream().map(word -> "proxylint:" + word).toList();
  }

  private static List<JavaReader.Comment> xmlComments(List<String> lines) {
    List<JavaReader.Comment> comments = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.contains("<!--")) {
        comments.add(
            new JavaReader.Comment(
                line.substring(line.indexOf("<!--")), i + 1, i + 1, !line.startsWith("<!--")));
      }
    }
    return comments;
  }
}
