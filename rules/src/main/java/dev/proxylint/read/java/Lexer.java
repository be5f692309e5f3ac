package dev.proxylint.read.java;

/**
 * Splits Java text into words, literals and single symbols, and allocates nothing on the way. It
 * exists for speed: it runs over every file, and JavaParser only over those that matter.
 */
final class Lexer {
  static final int END = -1;
  static final int WORD = -2;
  static final int LITERAL = -3;
  static final int TEXT_BLOCK = -4;
  static final int COMMENT = -5;

  /** A comment or literal that never ends. */
  static final int UNCLOSED = -6;

  private static final boolean[] WORD_PART = new boolean[128];

  /** Recent words by their hash, so that equal ones share a string. Threads may race for a slot. */
  private static final String[] WORDS = new String[1 << 16];

  static {
    for (char c = '$'; c < 127; c++) {
      WORD_PART[c] = Character.isJavaIdentifierPart(c);
    }
  }

  final char[] chars;
  private final boolean comments;

  /** One of the constants, or the symbol itself. */
  int token;

  int start;
  int end;

  /** Of the last word, its {@link String#hashCode()}. */
  int hash;

  /** Whether the last word has only ASCII characters. */
  boolean ascii;

  private int wordStart = -1;
  private String word = "";

  Lexer(char[] chars, boolean comments) {
    this.chars = chars;
    this.comments = comments;
  }

  int next() {
    char[] text = chars;
    int at = end;
    while (true) {
      while (at < text.length && text[at] <= ' ') {
        at++;
      }
      start = at;
      if (at >= text.length) {
        return found(END, at);
      }
      char c = text[at];
      if (c >= 128 || WORD_PART[c]) {
        return wordFrom(at);
      }
      if (c == '"' || c == '\'') {
        return literal(at, c);
      }
      char second = c == '/' ? charAt(after(at)) : ' ';
      if (second != '/' && second != '*') {
        return found(c, at + 1);
      }
      at = second == '/' ? lineEnd(at) : commentEnd(after(at) + 1);
      if (at < 0) {
        return found(UNCLOSED, text.length);
      }
      if (comments) {
        return found(COMMENT, at);
      }
    }
  }

  /** The token after this one, which stays current. */
  int peek() {
    int savedToken = token;
    int savedStart = start;
    int savedEnd = end;
    int savedHash = hash;
    boolean savedAscii = ascii;
    int ahead = next();
    token = savedToken;
    start = savedStart;
    end = savedEnd;
    hash = savedHash;
    ascii = savedAscii;
    return ahead;
  }

  boolean is(String expected) {
    return token == WORD && hash == expected.hashCode() && word().equals(expected);
  }

  /** The text of the current word. */
  String word() {
    if (wordStart != start) {
      int slot = (hash ^ (hash >>> 16)) & (WORDS.length - 1);
      String known = WORDS[slot];
      if (known == null || !spells(known)) {
        known = text();
        WORDS[slot] = known;
      }
      word = known;
      wordStart = start;
    }
    return word;
  }

  String text() {
    String text = new String(chars, start, end - start);
    return text.indexOf(JavaText.FILLER) < 0 ? text : text.replace("\0", "");
  }

  /** Whether this word starts the declaration of a class, given the token before it. */
  boolean declaresType(int previous) {
    return token == WORD
        && previous != '.'
        && (is("class") || is("interface") || is("enum") || is("record"))
        && precedesName();
  }

  char charAt(int at) {
    return at < chars.length ? chars[at] : ' ';
  }

  /** A variable may be called {@code record}. */
  private boolean precedesName() {
    Lexer ahead = new Lexer(chars, comments);
    ahead.end = end;
    return ahead.next() == WORD && !ahead.is("instanceof") && !(is("record") && ahead.is("when"));
  }

  private boolean spells(String text) {
    if (text.length() != end - start) {
      return false;
    }
    for (int at = start; at < end; at++) {
      if (chars[at] != text.charAt(at - start)) {
        return false;
      }
    }
    return true;
  }

  private int found(int kind, int until) {
    end = until;
    token = kind;
    return kind;
  }

  private int wordFrom(int from) {
    char[] text = chars;
    int sum = 0;
    int bits = 0;
    int at = from;
    for (; at < text.length; at++) {
      char c = text[at];
      if (c >= 128 || WORD_PART[c]) {
        sum = 31 * sum + c;
        bits |= c;
      } else if (c != JavaText.FILLER) {
        break;
      }
    }
    hash = sum;
    ascii = bits < 128;
    return found(WORD, at);
  }

  private int literal(int from, char quote) {
    boolean block = quote == '"' && startsThreeQuotes(from);
    for (int at = (block ? after(after(from)) : from) + 1; at < chars.length; at++) {
      char c = chars[at];
      if (c == '\\') {
        at = after(at);
      } else if (block) {
        if (c == '"' && startsThreeQuotes(at)) {
          return found(TEXT_BLOCK, after(after(at)) + 1);
        }
      } else if (c == quote) {
        return found(LITERAL, at + 1);
      } else if (c == '\n' || c == '\r') {
        return found(UNCLOSED, at);
      }
    }
    return found(UNCLOSED, chars.length);
  }

  private boolean startsThreeQuotes(int at) {
    return charAt(after(at)) == '"' && charAt(after(after(at))) == '"';
  }

  private int after(int at) {
    int next = at + 1;
    while (next < chars.length && chars[next] == JavaText.FILLER) {
      next++;
    }
    return next;
  }

  private int lineEnd(int from) {
    char[] text = chars;
    int at = from;
    while (at < text.length && text[at] != '\n' && text[at] != '\r') {
      at++;
    }
    return at;
  }

  private int commentEnd(int from) {
    char[] text = chars;
    for (int at = from; at < text.length; at++) {
      if (text[at] == '*' && charAt(after(at)) == '/') {
        return after(at) + 1;
      }
    }
    return -1;
  }
}
