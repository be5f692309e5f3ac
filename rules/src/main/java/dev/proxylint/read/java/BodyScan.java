package dev.proxylint.read.java;

import dev.proxylint.model.DeferredBody;
import dev.proxylint.model.MethodDecl;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the words of a method's body tell without a parse. */
final class BodyScan {
  private static final int SUPER = "super".hashCode();
  private static final int ENUM = "enum".hashCode();

  private BodyScan() {}

  /** Moves to the end of a body. Returns the hashes of the words that may name an invocation. */
  static int[] skip(Lexer lexer) {
    int[] names = new int[16];
    boolean callbacks = false;
    int count = 0;
    int depth = 1;
    // After ::<T>, and in a local enum, what is invoked need not stand before a bracket.
    boolean takesAll = false;
    for (int previous = 0; depth > 0 && lexer.next() != Lexer.END; previous = lexer.token) {
      int token = lexer.token;
      int hash = lexer.hash;
      depth += token == '{' ? 1 : token == '}' ? -1 : 0;
      takesAll |= (previous == ':' && token == '<') || (token == Lexer.WORD && hash == ENUM);
      boolean afterName =
          previous == Lexer.WORD
              && (token == '('
                  || token == '<'
                  || token == ':'
                  || (hash == DeferredBody.THIS && token != '.' && token != Lexer.WORD));
      if (afterName || (token == Lexer.WORD && (previous == ':' || takesAll))) {
        boolean constructs = token == '(' && (hash == DeferredBody.THIS || hash == SUPER);
        names = count < names.length ? names : Arrays.copyOf(names, count * 2);
        names[count++] = constructs ? MethodDecl.CONSTRUCTOR.hashCode() : hash;
      }
      callbacks |=
          token == Lexer.WORD
              ? hash == DeferredBody.CALLBACK || hash == ENUM
              : (previous == '-' && token == '>') || (previous == ':' && token == ':');
    }
    names = Arrays.copyOf(names, count + (callbacks ? 1 : 0));
    Arrays.fill(names, count, names.length, DeferredBody.CALLBACK);
    return names;
  }

  /** The words in a body that stand before a parenthesis or after a {@code ::}. */
  static List<String> calledNames(JavaText text, int open, int close) {
    List<String> names = new ArrayList<>();
    Lexer lexer = new Lexer(text.chars(open, Math.min(close + 1, text.length())), false);
    for (int colons = 0; lexer.next() != Lexer.END; colons = lexer.token == ':' ? colons + 1 : 0) {
      if (lexer.token == Lexer.WORD && (colons == 2 || lexer.peek() == '(')) {
        names.add(lexer.word());
      }
    }
    return names;
  }
}
