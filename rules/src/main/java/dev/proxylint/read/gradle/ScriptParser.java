package dev.proxylint.read.gradle;

import dev.proxylint.read.gradle.Token.Kind;
import dev.proxylint.read.text.TextCursor;
import dev.proxylint.read.text.UnreadableException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Splits Groovy, Kotlin or TOML into statements and brackets. It knows no more grammar. */
final class ScriptParser {
  private static final int MAX_DEPTH = 200;

  private final Path file;
  private final String text;
  private final boolean toml;
  private final boolean groovy;
  private final List<Script.Addition> additions = new ArrayList<>();
  private int at;
  private boolean intact = true;

  ScriptParser(Path file, String text) {
    this.file = file;
    this.text = text;
    this.toml = file.toString().endsWith(".toml");
    this.groovy = file.toString().endsWith(".gradle");
  }

  Script script() throws UnreadableException {
    List<Token> statements = group('\0', 0);
    return new Script(statements, additions, intact);
  }

  /** Reads up to the closing bracket: statements in a block or the file, else plain tokens. */
  private List<Token> group(char close, int depth) throws UnreadableException {
    if (depth > MAX_DEPTH) {
      throw new TextCursor(file, text)
          .refusal(at - 1, 1, "brackets are nested more than " + MAX_DEPTH + " deep");
    }
    boolean block = depth == 0 || (close == '}' && !toml);
    List<Token> statements = new ArrayList<>();
    List<Token> tokens = new ArrayList<>();
    while (true) {
      boolean newLine = skipBlanks();
      boolean end = at >= text.length();
      char c = end ? close : text.charAt(at);
      boolean closes = end || (depth > 0 && c == close);
      if (block
          && !tokens.isEmpty()
          && (closes || c == ';' || (newLine && !continues(tokens, c)))) {
        statements.add(new Token(Kind.STATEMENT, "", tokens));
        tokens = new ArrayList<>();
      }
      if (closes) {
        intact &= !end || depth == 0;
        at++;
        return block ? statements : tokens;
      }
      if (c == ';' || c == ')' || c == ']' || c == '}') {
        intact &= c == ';';
        at++;
      } else {
        tokens.add(token(c, tokens, depth));
      }
    }
  }

  private boolean continues(List<Token> tokens, char next) {
    Token last = tokens.get(tokens.size() - 1);
    return next == '.'
        || next == '{'
        || next == '?'
        || next == ':'
        || next == ','
        || (last.is(Kind.SYMBOL) && ",=+:?&|".contains(last.text()));
  }

  private Token token(char c, List<Token> before, int depth) throws UnreadableException {
    int bracket = "([{".indexOf(c);
    if (bracket >= 0) {
      at++;
      Kind kind = c == '(' ? Kind.PARENTHESES : c == '[' ? Kind.BRACKETS : Kind.BLOCK;
      Token group = new Token(kind, "", group(")]}".charAt(bracket), depth + 1));
      String callee = before.isEmpty() ? "" : before.get(before.size() - 1).text();
      if (callee.endsWith(".add")) {
        additions.add(new Script.Addition(callee.substring(0, callee.lastIndexOf('.')), group));
      }
      return group;
    }
    if (c == '"' || c == '\'' || c == '`' || (c == '/' && startsRegex(before))) {
      return new Token(c == '`' ? Kind.WORD : Kind.STRING, quoted(c), List.of());
    }
    int start = at;
    while (at < text.length() && isWordPart(text.charAt(at))) {
      at++;
    }
    if (at > start) {
      return new Token(Kind.WORD, text.substring(start, at), List.of());
    }
    at +=
        text.startsWith("==", at) || text.startsWith("!=", at) || text.startsWith("?:", at) ? 2 : 1;
    return new Token(Kind.SYMBOL, text.substring(start, at), List.of());
  }

  private boolean isWordPart(char c) {
    return c == '.' || c == '_' || Character.isLetterOrDigit(c) || (toml && c == '-');
  }

  /** In Groovy a slash starts a string wherever it cannot divide. */
  private boolean startsRegex(List<Token> before) {
    return groovy && (before.isEmpty() || before.get(before.size() - 1).is(Kind.SYMBOL));
  }

  private String quoted(char quote) {
    String triple = String.valueOf(quote).repeat(3);
    String close = text.startsWith(triple, at) ? triple : String.valueOf(quote);
    boolean escapes = groovy || (close.length() == 1 && (quote == '"' || !toml));
    at += close.length();
    int start = at;
    int open = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (open == 0 && text.startsWith(close, at)) {
        at += close.length();
        return text.substring(start, at - close.length());
      }
      if (close.length() == 1 && (c == '\n' || c == '\r')) {
        break;
      }
      if (c == '{' && quote == '"' && (open > 0 || text.charAt(at - 1) == '$')) {
        open++;
      } else if (c == '}' && open > 0) {
        open--;
      }
      at += c == '\\' && escapes ? (text.startsWith("\r\n", at + 1) ? 3 : 2) : 1;
    }
    intact = false;
    return "";
  }

  /** Skips white space and comments, and tells whether a line ended. */
  private boolean skipBlanks() {
    boolean newLine = false;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c <= ' ' || c == '\u00A0') {
        newLine |= c == '\n' || c == '\r';
        at++;
      } else if (c == '#' || (c == '/' && text.startsWith("//", at))) {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
          at++;
        }
      } else if (c == '/' && text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        intact &= end >= 0;
        at = end < 0 ? text.length() : end + 2;
      } else if (c == '\\') {
        at += text.startsWith("\r\n", at + 1) ? 3 : 2;
      } else {
        break;
      }
    }
    return newLine;
  }
}
