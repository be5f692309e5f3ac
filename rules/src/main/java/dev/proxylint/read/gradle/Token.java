package dev.proxylint.read.gradle;

import java.util.ArrayList;
import java.util.List;

/**
 * A piece of a Groovy or Kotlin script. A word includes its dots, as in {@code libs.spring.core}.
 *
 * @param inner what brackets or a statement hold; a block holds statements
 */
record Token(Kind kind, String text, List<Token> inner) {
  enum Kind {
    WORD,
    STRING,
    SYMBOL,
    PARENTHESES,
    BRACKETS,
    BLOCK,
    STATEMENT
  }

  boolean is(String wordOrSymbol) {
    return kind != Kind.STRING && text.equals(wordOrSymbol);
  }

  boolean is(Kind wanted) {
    return kind == wanted;
  }

  /** The word that these tokens start with, or empty. */
  static String head(List<Token> tokens) {
    return !tokens.isEmpty() && tokens.get(0).is(Kind.WORD) ? tokens.get(0).text : "";
  }

  static List<Token> after(List<Token> tokens, int index) {
    return tokens.subList(Math.min(index + 1, tokens.size()), tokens.size());
  }

  static int indexOf(List<Token> tokens, String wordOrSymbol) {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).is(wordOrSymbol)) {
        return i;
      }
    }
    return -1;
  }

  static List<List<Token>> split(List<Token> tokens, String separator) {
    List<List<Token>> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= tokens.size(); i++) {
      if (i == tokens.size() || tokens.get(i).is(separator)) {
        if (i > start) {
          parts.add(tokens.subList(start, i));
        }
        start = i + 1;
      }
    }
    return parts;
  }

  /** The arguments of the call that these tokens start with, in parentheses or not. */
  static List<List<Token>> arguments(List<Token> call) {
    if (call.size() > 1 && call.get(1).is(Kind.PARENTHESES)) {
      return split(call.get(1).inner, ",");
    }
    int end = call.size();
    while (end > 1 && call.get(end - 1).is(Kind.BLOCK)) {
      end--;
    }
    return split(after(call.subList(0, end), 0), ",");
  }

  /** Whether an argument has the form {@code name: value} or {@code name = value}. */
  static boolean isNamed(List<Token> argument) {
    return argument.size() > 2 && (argument.get(1).is(":") || argument.get(1).is("="));
  }

  /** The value of the argument with this name, or no tokens. */
  static List<Token> named(List<List<Token>> arguments, String name) {
    for (List<Token> argument : arguments) {
      if (isNamed(argument) && argument.get(0).text.equals(name)) {
        return after(argument, 1);
      }
    }
    return List.of();
  }

  /** The statements of all the blocks among these tokens. */
  static List<Token> body(List<Token> tokens) {
    List<Token> statements = new ArrayList<>();
    for (Token token : tokens) {
      if (token.is(Kind.BLOCK)) {
        statements.addAll(token.inner);
      }
    }
    return statements;
  }

  /** The statements of one branch of an if statement, with or without braces. */
  static List<Token> branchBody(List<Token> branch) {
    int start = 0;
    while (start < branch.size() && branch.get(start).is("if")) {
      start += 2;
    }
    List<Token> rest = after(branch, start - 1);
    return head(rest).isEmpty() ? body(rest) : List.of(new Token(Kind.STATEMENT, "", rest));
  }

  /** The texts of all tokens of a kind, at any depth. */
  static List<String> texts(List<Token> tokens, Kind kind) {
    List<String> texts = new ArrayList<>();
    collect(tokens, kind, texts);
    return texts;
  }

  private static void collect(List<Token> tokens, Kind kind, List<String> texts) {
    for (Token token : tokens) {
      if (token.is(kind)) {
        texts.add(token.text);
      }
      collect(token.inner, kind, texts);
    }
  }
}
