package dev.proxylint.read.java;

import dev.proxylint.read.java.Stretch.Until;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Cuts code into {@link Piece}s: one for each member, statement, case, argument and parameter. It
 * only finds where they end, and leaves it to JavaParser to say what they are, or that they are no
 * Java.
 *
 * <p>Each method starts with the lexer on the first token to copy, and leaves it behind the last.
 */
final class Splitter {
  /** JavaParser refuses a local enum, but takes it as the member of a local class of this name. */
  static final String AROUND_ENUM = "$AroundEnum";

  /** The bodies that were left out, by the offset of their opening brace. */
  final Map<Integer, int[]> skipped = new HashMap<>();

  private final Lexer lexer;

  Splitter(Lexer lexer) {
    this.lexer = lexer;
  }

  /** Copies one member. The bodies of a class that is not local are left for later. */
  void member(Piece out, boolean local) {
    String keyword = null;
    boolean hasParameters = false;
    boolean inAnnotation = false;
    for (int previous = 0; !atEnd(); ) {
      int token = lexer.token;
      if (token == '=' || (hasParameters && lexer.is("default"))) {
        copy(out, Until.STATEMENT, '=');
        return;
      }
      if (token == '{') {
        body(out, keyword, hasParameters, local);
        return;
      }
      if (keyword == null && lexer.declaresType(previous)) {
        keyword = previous == '@' ? "@" : lexer.word();
      }
      if (token == '(') {
        hasParameters |= !inAnnotation;
        list(out, inAnnotation ? Piece.Kind.ATTRIBUTES : Piece.Kind.PARAMETER);
      } else {
        take(out, Until.BRACKET);
      }
      inAnnotation = Stretch.staysInAnnotation(inAnnotation, token, previous);
      if (token == ';') {
        return;
      }
      previous = token == '(' ? ')' : token;
    }
  }

  /** Copies a pair of braces, and cuts out the statements between them. */
  void block(Piece out) {
    cutOut(out, Piece.Kind.STATEMENT, Until.STATEMENT);
  }

  private void cutOut(Piece out, Piece.Kind kind, Until until) {
    List<Piece> pieces = open(out);
    while (!atEnd()) {
      Piece piece = out.start(kind);
      copy(piece, until, 0);
      keep(piece, pieces);
    }
    close(out, pieces);
  }

  private void body(Piece out, @Nullable String keyword, boolean hasParameters, boolean local) {
    if (keyword != null) {
      members(out, keyword, local);
    } else if (local || !hasParameters) {
      block(out);
    } else {
      out.add(lexer);
      skipped.put(lexer.start, BodyScan.skip(lexer));
      close(out, List.of());
    }
  }

  private void members(Piece out, String keyword, boolean local) {
    List<Piece> pieces = open(out);
    while (keyword.equals("enum") && !atEnd() && lexer.token != ';') {
      Piece piece = out.start(Piece.Kind.CONSTANT);
      // Only a list with no constant may be a bare comma.
      piece.insert(lexer.token == ',' && !pieces.isEmpty() ? "," : "");
      constant(piece);
      keep(piece, pieces);
    }
    Piece.Kind kind =
        switch (keyword) {
          case "record" -> Piece.Kind.RECORD_MEMBER;
          case "@" -> Piece.Kind.ANNOTATION_MEMBER;
          default -> Piece.Kind.MEMBER;
        };
    while (!atEnd()) {
      Piece piece = out.start(kind);
      member(piece, local);
      keep(piece, pieces);
    }
    close(out, pieces);
  }

  private void constant(Piece out) {
    boolean inAnnotation = false;
    for (int previous = 0; previous != ',' && !atEnd() && lexer.token != ';'; ) {
      int token = lexer.token;
      if (token == '{') {
        members(out, "class", true);
      } else if (token == '(') {
        list(out, inAnnotation ? Piece.Kind.ATTRIBUTES : Piece.Kind.ARGUMENT);
      } else {
        take(out, Until.BRACKET);
      }
      inAnnotation = Stretch.staysInAnnotation(inAnnotation, token, previous);
      previous = token;
    }
  }

  /** Copies a pair of parentheses, and cuts out the elements between them. */
  private void list(Piece out, Piece.Kind kind) {
    List<Piece> elements = open(out);
    for (boolean more = !atEnd(); more; ) {
      Piece element = out.start(kind);
      copy(element, kind == Piece.Kind.ATTRIBUTES ? Until.BRACKET : Until.COMMA, '(');
      keep(element, elements);
      more = lexer.token == ',';
      if (more) {
        lexer.next();
      }
    }
    out.closeList(lexer, elements);
    lexer.next();
  }

  /** Copies statements or expressions. */
  private void copy(Piece out, Until until, int before) {
    Stretch stretch = new Stretch(lexer, until, before);
    while (!atEnd() && !stretch.isOver()) {
      int token = lexer.token;
      Piece.Kind listed = token == '(' ? stretch.listed() : null;
      if (token == '{') {
        braces(out, stretch.announced, stretch.previous);
        stretch.passed('}');
      } else if (listed != null) {
        list(out, listed);
        stretch.passed(')');
      } else {
        if (token == Lexer.WORD) {
          stretch.meet(lexer.word());
          if (lexer.is("enum") && lexer.declaresType(stretch.previous)) {
            out.insert(" class " + AROUND_ENUM + "{");
          }
        }
        take(out, stretch.inPattern ? Until.PATTERN : Until.BRACKET);
        stretch.passed(token == '(' ? ')' : token == '[' ? ']' : token);
      }
    }
  }

  private void braces(Piece out, @Nullable String announced, int previous) {
    if (previous == '='
        || previous == ']'
        || previous == ','
        || previous == '('
        || previous == '{') {
      bracket(out, Until.BRACKET);
    } else if (announced == null) {
      block(out);
    } else if (announced.equals("switch")) {
      cutOut(out, Piece.Kind.CASE, Until.CASE);
    } else {
      members(out, announced, true);
      out.insert(announced.equals("enum") ? "}" : "");
    }
  }

  /** Copies one token; or, from an opening bracket, all up to the one that closes it. */
  private void take(Piece out, Until inBrackets) {
    if (lexer.token == '(' || lexer.token == '[') {
      bracket(out, inBrackets);
    } else {
      out.add(lexer);
      lexer.next();
    }
  }

  private void bracket(Piece out, Until until) {
    int opening = lexer.token;
    out.add(lexer);
    lexer.next();
    copy(out, until, opening);
    close(out, List.of());
  }

  private List<Piece> open(Piece out) {
    out.add(lexer);
    lexer.next();
    return new ArrayList<>(2);
  }

  private void keep(Piece piece, List<Piece> pieces) {
    piece.end(lexer);
    pieces.add(piece);
  }

  private void close(Piece out, List<Piece> pieces) {
    out.close(lexer, pieces);
    lexer.next();
  }

  /** Brackets are known to match, unless the file has changed since it was scanned. */
  private boolean atEnd() {
    int token = lexer.token;
    return token == '}' || token == ')' || token == ']' || token == Lexer.END;
  }
}
