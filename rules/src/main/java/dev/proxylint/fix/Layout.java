package dev.proxylint.fix;

import dev.proxylint.model.Site;
import dev.proxylint.read.java.Tokens;
import dev.proxylint.resolve.JavaClass;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a file is laid out, so that new code looks like the old. */
final class Layout {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
  private static final Pattern REST_OF_LINE =
      Pattern.compile("(?:[ \t]++|/\\*(?>[^\r\n]*?\\*/))*+(?://[^\r\n]*+)?(?=[\r\n]|\\z)");

  private final Tokens tokens;
  private final String text;

  Layout(Tokens tokens) {
    this.tokens = tokens;
    this.text = tokens.source();
  }

  Tokens tokens() {
    return tokens;
  }

  /** The line end in use at an offset. */
  String lineEnd(int offset) {
    Matcher end = LINE_END.matcher(text);
    return end.find(offset) || end.find(0) ? end.group() : "\n";
  }

  int lineStart(int token) {
    return tokens.start(token) - tokens.site(tokens.start(token)).column() + 1;
  }

  /** The white space that starts the line of a token. */
  String indent(int token) {
    String before = text.substring(lineStart(token), tokens.start(token));
    return before.substring(0, before.length() - before.stripLeading().length());
  }

  boolean startsLine(int token) {
    return lineStart(token) + indent(token).length() == tokens.start(token);
  }

  /** The offset after a token, and after its comments if nothing else is on the line. */
  int after(int token) {
    Matcher rest = REST_OF_LINE.matcher(text).region(tokens.end(token), text.length());
    return rest.lookingAt() ? rest.end() : tokens.end(token);
  }

  /** What goes between a token and one that is put before it: a line like its own, or a space. */
  String gapBefore(int token) {
    return startsLine(token) ? "\n" + indent(token) : " ";
  }

  /** The curly bracket that opens the body of a class or method with its name at this site. */
  int opening(Site name) {
    return tokens.find(tokens.at(name), "{");
  }

  /** The indentation of the members of a class. */
  String memberIndent(JavaClass type) {
    int first = opening(type.site()) + 1;
    String own = indent(tokens.first(type.decl().extent()));
    return indent(first).length() > own.length() ? indent(first) : own + "  ";
  }

  /** One level of indentation inside a class. */
  String step(JavaClass type) {
    return memberIndent(type).substring(indent(tokens.first(type.decl().extent())).length());
  }
}
