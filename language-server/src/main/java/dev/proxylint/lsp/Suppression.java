package dev.proxylint.lsp;

import dev.proxylint.api.RuleId;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** The comment that silences a rule on one line of Java. */
final class Suppression {
  private static final String COMMENT = "// proxylint:ignore ";

  private Suppression() {}

  /** The edit for a line, from 0. There is none if no comment fits above or behind the line. */
  static Optional<TextEdit> of(RuleId rule, String text, int line) {
    Lines lines = new Lines(text);
    if (line >= lines.count()) {
      return Optional.empty();
    }
    String code = lines.line(line);
    if (!isCode(text, lines.start(line))) {
      return isCode(text, lines.end(line))
          ? insert(line, code.length(), " " + COMMENT + rule.id())
          : Optional.empty();
    }
    String indentation = code.substring(0, code.length() - code.stripLeading().length());
    return insert(line, 0, indentation + COMMENT + rule.id() + lines.lineEnd(line));
  }

  private static Optional<TextEdit> insert(int line, int column, String text) {
    Position at = new Position(line, column);
    return Optional.of(new TextEdit(new Range(at, at), text));
  }

  /** Whether the start or end of a line is outside text blocks and block comments. */
  private static boolean isCode(String text, int offset) {
    int at = 0;
    while (at < offset) {
      if (text.startsWith("\"\"\"", at)) {
        at = past(text, at + 3, "\"\"\"");
      } else if (text.startsWith("/*", at)) {
        int close = text.indexOf("*/", at + 2);
        at = close < 0 ? Integer.MAX_VALUE : close + 2;
      } else if (text.startsWith("//", at)) {
        while (at < offset && !isLineEnd(text.charAt(at))) {
          at++;
        }
      } else if (text.charAt(at) == '"' || text.charAt(at) == '\'') {
        at = past(text, at + 1, text.substring(at, at + 1));
      } else {
        at++;
      }
    }
    return at == offset;
  }

  /** Where a literal ends. A half-typed string or character ends with its line. */
  private static int past(String text, int from, String quote) {
    for (int at = from; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.startsWith(quote, at)) {
        return at + quote.length();
      }
      if (quote.length() == 1 && isLineEnd(text.charAt(at))) {
        return at;
      }
    }
    return Integer.MAX_VALUE;
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
