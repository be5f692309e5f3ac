package dev.proxylint.read.java;

import org.jspecify.annotations.Nullable;

/** Counts the tokens of one parse, to refuse what would exhaust the heap or never end. */
final class Limits {
  /** JavaParser's look-ahead is quadratic in the depth of brackets, generics and casts. */
  static final int NESTING = 500;

  /** Half of the heap, at 500 bytes a token. */
  private static final long TOKENS = Runtime.getRuntime().maxMemory() / 1000;

  private int tokens;
  private int angles;
  private int casts;
  private int previous;

  int tokens() {
    return tokens;
  }

  /** Counts a token. Returns the cause, if it is one too many. */
  @Nullable String passedBy(int token) {
    switch (token) {
      case Lexer.WORD, '.', '[', ']', '?', '@' -> {}
      case '<' -> angles = previous == '<' ? 0 : angles + 1;
      case '>' -> angles = Math.max(0, angles - 1);
      case ',' -> casts = angles > 0 ? casts : 0;
      case '(', ')' -> {
        casts += token == '(' && previous == ')' ? 1 : 0;
        angles = 0;
      }
      default -> {
        angles = 0;
        casts = 0;
      }
    }
    previous = token;
    if (++tokens == TOKENS) {
      return "this declaration is too large to parse in this heap; raise it with -Xmx";
    }
    return angles == NESTING + 1 || casts == NESTING + 1
        ? "type arguments or casts are nested more than " + NESTING + " deep"
        : null;
  }
}
