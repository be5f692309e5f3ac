package dev.proxylint.read.java;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the tokens of a statement or expression so far say about its next bracket, and its end. */
final class Stretch {
  private static final Set<String> CONTINUING = Set.of("else", "catch", "finally", "instanceof");

  /** Where it ends, if no closing bracket comes first. */
  enum Until {
    BRACKET,
    /** As a bracket, in a record pattern, where what looks like a call is none. */
    PATTERN,
    COMMA,
    STATEMENT,
    CASE
  }

  /** The last token; of a pair of brackets, the closing one. */
  int previous;

  /** The word that says what the next braces hold, if they are no block. */
  @Nullable String announced;

  boolean inPattern;

  private final Lexer lexer;
  private final Until until;
  private boolean callable;
  private boolean inAnnotation;
  private boolean inValue;
  private boolean inDo;
  private int angles;

  Stretch(Lexer lexer, Until until, int before) {
    this.lexer = lexer;
    this.until = until;
    previous = before;
    inPattern = until == Until.PATTERN;
  }

  /** Whether the name of an annotation goes on with a token. */
  static boolean staysInAnnotation(boolean inAnnotation, int token, int previous) {
    return token == '@'
        || (inAnnotation && (token == '.' || (token == Lexer.WORD && previous != Lexer.WORD)));
  }

  /** Takes note of the lexer's current word. */
  void meet(String word) {
    callable = !Aliases.isKeyword(word);
    switch (callable ? "" : word) {
      case "this", "super" -> callable = true;
      case "switch" -> announced = word;
      case "new" -> announced = startsClassName(lexer.peek()) ? word : announced;
      case "class", "interface", "enum", "record" ->
          announced = lexer.declaresType(previous) ? word : announced;
      case "case", "instanceof" -> inPattern = true;
      case "when" -> inPattern = until == Until.PATTERN;
      case "do" -> inDo = true;
      default -> {}
    }
  }

  /** Takes note of a token, or a pair of brackets, behind which the lexer now stands. */
  void passed(int token) {
    boolean creating = "new".equals(announced);
    inValue = token != ';' && (inValue || token == '=' || creating);
    inAnnotation = staysInAnnotation(inAnnotation, token, previous);
    inPattern &= until == Until.PATTERN || token == Lexer.WORD || ".<>,?])@".indexOf(token) >= 0;
    angles += token == '<' ? 1 : token == '>' && previous != '-' && angles > 0 ? -1 : 0;
    if (token == '}' || token == ';' || (creating && endsCreation(token))) {
      announced = null;
    }
    previous = token;
  }

  /** What the parenthesis at which the lexer stands holds a list of, or null. */
  Piece.@Nullable Kind listed() {
    if (inAnnotation) {
      return Piece.Kind.ATTRIBUTES;
    }
    if ("record".equals(announced)) {
      return Piece.Kind.PARAMETER;
    }
    boolean calls = previous == Lexer.WORD ? callable : previous == '>' && "new".equals(announced);
    return calls && !inPattern ? Piece.Kind.ARGUMENT : null;
  }

  /** Whether it ends before the lexer's current token. In doubt it goes on, which does no harm. */
  boolean isOver() {
    boolean atWord = lexer.token == Lexer.WORD;
    return switch (until) {
      case COMMA -> lexer.token == ',' && angles == 0;
      case CASE ->
          (previous == ';' || previous == '}' || previous == ':')
              && (lexer.is("case") || lexer.is("default"));
      case STATEMENT ->
          (previous == ';' || (previous == '}' && !inValue && atWord))
              && !(atWord && (CONTINUING.contains(lexer.word()) || (inDo && lexer.is("while"))));
      default -> false;
    };
  }

  /** Only a brace right behind the arguments of a {@code new} starts an anonymous class. */
  private boolean endsCreation(int token) {
    int next = lexer.token;
    boolean inTypeArguments = token == ']' && angles > 0;
    return (token == ')' || token == ']') && next != '{' && next != Lexer.WORD && !inTypeArguments;
  }

  /** After the {@code new} of a method reference comes no class. */
  private static boolean startsClassName(int token) {
    return token == Lexer.WORD || token == '@' || token == '<';
  }
}
