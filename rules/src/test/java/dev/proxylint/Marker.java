package dev.proxylint;

import dev.proxylint.api.Finding;
import dev.proxylint.api.RuleId;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A comment in a case: one finding belongs on this line, or a tempting one does not.
 *
 * @param severity empty if any will do
 */
record Marker(String path, int line, boolean expected, RuleId rule, String severity) {
  private static final String RULE = "([A-Z]\\w+)(?:\\((error|warning|info)\\))?";
  private static final Pattern COMMENT =
      Pattern.compile(" *(?://|<!--) (expect|clean): (%1$s(?:, %1$s)*)(?: -->)?".formatted(RULE));
  private static final Pattern NAME = Pattern.compile(RULE);

  static List<Marker> on(String path, int line, String text) {
    List<Marker> markers = new ArrayList<>();
    Matcher comment = COMMENT.matcher(text);
    while (comment.find()) {
      Matcher name = NAME.matcher(comment.group(2));
      while (name.find()) {
        RuleId rule =
            RuleId.named(name.group(1))
                .orElseThrow(() -> new IllegalArgumentException("no such rule: " + text));
        String severity = name.group(2) == null ? "" : name.group(2);
        markers.add(new Marker(path, line, comment.group(1).equals("expect"), rule, severity));
      }
    }
    return markers;
  }

  static String strip(String text) {
    return COMMENT.matcher(text).replaceAll("");
  }

  boolean fits(String findingPath, Finding finding) {
    return path.equals(findingPath)
        && line == finding.place().line()
        && rule == finding.rule()
        && (severity.isEmpty() || severity.equals(finding.severity().id()));
  }

  String text() {
    return severity.isEmpty() ? rule.id() : rule.id() + "(" + severity + ")";
  }
}
