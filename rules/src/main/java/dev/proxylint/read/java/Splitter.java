package dev.proxylint.read.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Cuts code into {@link Piece}s: one for each member, statement and case of a switch. It only finds
 * where they end, and leaves it to JavaParser to say what they are, or that they are no Java.
 *
 * <p>Each method starts with the lexer on the first token to copy, and leaves it behind the last.
 */
final class Splitter {
  /** JavaParser refuses a local enum, but takes it as the member of a local class of this name. */
  static final String AROUND_ENUM = "$AroundEnum";

  private static final Set<String> CONTINUING = Set.of("else", "catch", "finally");

  /** The bodies that were left out, by the offset of their opening brace. */
  final Map<Integer, int[]> skipped = new HashMap<>();

  private final Lexer lexer;

  /** Where a run of tokens ends. */
  private enum Until {
    BRACKET,
    STATEMENT,
    CASE
  }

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
      boolean namePart = token == '.' || (token == Lexer.WORD && previous != Lexer.WORD);
      hasParameters |= token == '(' && !inAnnotation;
      inAnnotation = token == '@' || (inAnnotation && namePart);
      take(out);
      if (token == ';') {
        return;
      }
      previous = token == '(' ? ')' : token;
    }
  }

  /** Copies a pair of braces, and cuts out the statements between them. */
  void block(Piece out) {
    List<Piece> pieces = open(out);
    while (!atEnd()) {
      Piece piece = out.start(Piece.Kind.STATEMENT);
      copy(piece, Until.STATEMENT, 0);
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
    for (int token = 0; token != ',' && !atEnd() && lexer.token != ';'; ) {
      token = lexer.token;
      if (token == '{') {
        members(out, "class", true);
      } else {
        take(out);
      }
    }
  }

  private void cases(Piece out) {
    List<Piece> pieces = open(out);
    while (!atEnd()) {
      Piece piece = out.start(Piece.Kind.CASE);
      copy(piece, Until.CASE, 0);
      keep(piece, pieces);
    }
    close(out, pieces);
  }

  /** Copies statements or expressions. */
  private void copy(Piece out, Until until, int before) {
    // The word that says what the next braces hold, if it is no block.
    String announced = null;
    boolean inValue = before == '=';
    boolean inDo = false;
    for (int previous = before; !atEnd(); ) {
      int token = lexer.token;
      if (token == Lexer.WORD) {
        String word = lexer.word();
        if (word.equals("switch") || (word.equals("new") && !followsReference())) {
          announced = word;
        } else if (lexer.declaresType(previous)) {
          announced = word;
          out.insert(word.equals("enum") ? " class " + AROUND_ENUM + "{" : "");
        }
        inDo |= word.equals("do");
      }
      inValue = token != ';' && (inValue || token == '=' || "new".equals(announced));
      if (token == '{') {
        braces(out, announced, previous);
      } else {
        take(out);
      }
      previous = token == '{' ? '}' : token == '(' ? ')' : token == '[' ? ']' : token;
      if (previous == '}' || previous == ';' || endsCreation(announced, previous)) {
        announced = null;
      }
      if (isBoundary(until, previous, inValue, inDo)) {
        return;
      }
    }
  }

  private void braces(Piece out, @Nullable String announced, int previous) {
    if (previous == '='
        || previous == ']'
        || previous == ','
        || previous == '('
        || previous == '{') {
      bracket(out);
    } else if (announced == null) {
      block(out);
    } else if (announced.equals("switch")) {
      cases(out);
    } else {
      members(out, announced, true);
      out.insert(announced.equals("enum") ? "}" : "");
    }
  }

  /** Only a brace right behind the arguments of a {@code new} starts an anonymous class. */
  private boolean endsCreation(@Nullable String announced, int previous) {
    return "new".equals(announced)
        && (previous == ')' || previous == ']')
        && lexer.token != '{'
        && lexer.token != Lexer.WORD
        && !(previous == ']' && (lexer.token == '>' || lexer.token == ',' || lexer.token == '['));
  }

  /** Whether the current {@code new} ends a method reference: then no class follows it. */
  private boolean followsReference() {
    int next = lexer.peek();
    return next != Lexer.WORD && next != '@' && next != '<';
  }

  private boolean isBoundary(Until until, int previous, boolean inValue, boolean inDo) {
    if (until == Until.CASE) {
      return (previous == ';' || previous == '}' || previous == ':')
          && (lexer.is("case") || lexer.is("default"));
    }
    return until == Until.STATEMENT
        && (previous == ';'
            || (previous == '}'
                && !inValue
                && lexer.token == Lexer.WORD
                && !lexer.is("instanceof")))
        && !(lexer.token == Lexer.WORD
            && (CONTINUING.contains(lexer.word()) || (inDo && lexer.is("while"))));
  }

  /** Copies one token; or, from an opening bracket, all up to the one that closes it. */
  private void take(Piece out) {
    if (lexer.token == '(' || lexer.token == '[') {
      bracket(out);
    } else {
      out.add(lexer);
      lexer.next();
    }
  }

  private void bracket(Piece out) {
    int opening = lexer.token;
    out.add(lexer);
    lexer.next();
    copy(out, Until.BRACKET, opening);
    close(out, List.of());
  }

  private List<Piece> open(Piece out) {
    out.add(lexer);
    lexer.next();
    return new ArrayList<>();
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
