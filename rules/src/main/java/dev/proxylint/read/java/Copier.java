package dev.proxylint.read.java;

import java.util.List;

/**
 * Copies code between brackets in a form that JavaParser takes, and takes quickly. It reads a
 * statement twice, once to look ahead, so each block inside an expression doubles its work on what
 * the block holds. Deep lambdas and anonymous classes are therefore cut out and parsed alone.
 */
final class Copier {
  /** JavaParser refuses a local enum, but takes it as the member of a local class of this name. */
  static final String AROUND_ENUM = "$AroundEnum";

  private static final int CUT_DEPTH = 3;

  /** Only switch expressions, which are not cut out, come this far. */
  private static final int MAX_DEPTH = 12;

  private static final int NEW = "new".hashCode();

  private final Lexer lexer;

  Copier(Lexer lexer) {
    this.lexer = lexer;
  }

  /** From an opening bracket, which has been added, up to and including the one that closes it. */
  void copyThrough(Condensed out) {
    copyThrough(out, 0);
  }

  /** The depth counts the blocks around that stand inside an expression. */
  private void copyThrough(Condensed out, int depth) {
    boolean inBrackets = lexer.token != '{';
    boolean inExpression = inBrackets;
    boolean inEnumHead = false;
    boolean creating = false;
    boolean created = false;
    int earlier = 0;
    int previous = 0;
    while (lexer.next() != Lexer.END) {
      int token = lexer.token;
      if (lexer.is("enum") && lexer.declaresType(previous)) {
        out.insert(" class " + AROUND_ENUM + "{");
        inEnumHead = true;
      }
      out.add(lexer);
      switch (token) {
        case ')', ']', '}' -> {
          return;
        }
        case '(', '[' -> {
          created = creating;
          creating = false;
          copyThrough(out, depth);
        }
        case '{' -> {
          boolean isAnonymous = created && previous == ')';
          if (depth >= CUT_DEPTH && (isAnonymous || (earlier == '-' && previous == '>'))) {
            cutOut(out, isAnonymous ? "class ${" : "$(){");
          } else {
            copyThrough(out, inExpression ? depth + 1 : depth);
          }
          out.insert(inEnumHead ? "}" : "");
          inEnumHead = false;
        }
        case ';' -> {
          inExpression = inBrackets;
          if (depth > MAX_DEPTH) {
            out.refuse(lexer, "switch expressions are nested more than " + MAX_DEPTH + " deep");
          }
        }
        case '=' -> inExpression = true;
        case Lexer.WORD -> {
          if (lexer.hash == NEW && lexer.is("new") && (earlier != ':' || previous != ':')) {
            creating = true;
            inExpression = true;
          }
        }
        default -> {}
      }
      earlier = previous;
      previous = lexer.token;
    }
  }

  private void cutOut(Condensed out, String head) {
    Condensed piece = out.startPiece(head);
    copyThrough(piece, 0);
    out.close(lexer, List.of(piece));
  }
}
