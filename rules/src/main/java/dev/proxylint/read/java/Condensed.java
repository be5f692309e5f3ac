package dev.proxylint.read.java;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.Position;
import com.github.javaparser.ast.Node;
import dev.proxylint.model.Problem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Java text on one line, with short {@link Aliases} and no comments or needless blanks, and the way
 * back to the file. JavaParser makes a token of every blank and comment, which is most of its work
 * on real files.
 */
final class Condensed {
  private static final String OPERATORS = "+-*/%&|^<>=!:.?";

  private final JavaText text;
  private final int base;
  private final StringBuilder line = new StringBuilder();
  private final Aliases aliases = new Aliases();
  private final Limits limits = new Limits();

  /** What was cut out from between two braces, by the offset of the closing one. */
  private final Map<Integer, List<Condensed>> pieces = new HashMap<>(0);

  private @Nullable Problem refusal;
  private int[] here = new int[64];
  private int[] there = new int[64];
  private int runs;
  private int lastToken = ';';
  private int lastEnd;
  private boolean inNumber;

  /** The base is the offset in the file of the lexer's first character. */
  Condensed(JavaText text, int base) {
    this.text = text;
    this.base = base;
  }

  JavaText text() {
    return text;
  }

  /** Adds text that is not in the file. */
  void insert(String extra) {
    line.append(extra);
  }

  /** Adds the lexer's current token. */
  void add(Lexer lexer) {
    String excess = limits.passedBy(lexer.token);
    if (excess != null) {
      refuse(lexer, excess);
    }
    if (refusal != null) {
      return;
    }
    if (lexer.start > lastEnd && wouldMerge(lexer)) {
      line.append(' ');
    }
    mark(lexer.start);
    char first = lexer.chars[lexer.start];
    if (lexer.token == Lexer.TEXT_BLOCK || (lexer.token == Lexer.LITERAL && first == '"')) {
      line.append('"').append(aliases.ofString(contentOf(lexer.text()))).append('"');
    } else if (lexer.token == Lexer.WORD && isName(lexer)) {
      line.append(aliases.ofWord(lexer.text()));
    } else {
      for (int at = lexer.start; at < lexer.end; at++) {
        if (lexer.chars[at] != JavaText.FILLER) {
          line.append(lexer.chars[at]);
        }
      }
    }
    inNumber =
        (first >= '0' && first <= '9') || (inNumber && first == '.' && lexer.start == lastEnd);
    lastToken = lexer.token;
    lastEnd = lexer.end;
    while (lexer.charAt(lastEnd) == JavaText.FILLER) {
      lastEnd++;
    }
  }

  int tokens() {
    return limits.tokens();
  }

  /** Makes the parse fail at the lexer's current token, unless it fails before. */
  void refuse(Lexer lexer, String cause) {
    if (refusal == null) {
      refusal = new Problem(text.site(base + lexer.start, 1), cause);
    }
  }

  /** Starts a piece that is parsed on its own; the head makes a declaration of it. */
  Condensed startPiece(String head) {
    Condensed piece = new Condensed(text, base);
    piece.insert(head);
    return piece;
  }

  /** Adds the lexer's closing brace, before which these pieces belong. */
  void close(Lexer lexer, List<Condensed> cutOut) {
    add(lexer);
    pieces.put(base + lexer.start, cutOut);
  }

  /** The pieces that belong before a node's closing brace. */
  List<Condensed> piecesOf(Node node) {
    return pieces.isEmpty() ? List.of() : pieces.getOrDefault(last(node), List.of());
  }

  /** Parses the text with one of JavaParser's methods. */
  <N extends Node> N parse(BiFunction<JavaParser, String, ParseResult<N>> how) {
    if (refusal != null) {
      throw new NotJava(refusal);
    }
    ParseResult<N> result = Parsers.parse(how, line.toString(), tokens());
    if (!result.isSuccessful()) {
      throw new NotJava(
          Parsers.explain(result, column -> text.site(offset(column), 1), aliases::restore));
    }
    N tree = result.getResult().orElseThrow();
    aliases.restore(tree);
    return tree;
  }

  /** Where a node starts in the file. */
  int start(Node node) {
    return offset(node.getBegin().orElse(Position.HOME).column);
  }

  /** Where a node's last character is in the file. */
  int last(Node node) {
    return offset(node.getEnd().orElse(Position.HOME).column);
  }

  /** Where a node's last word starts in the file. */
  int lastWord(Node node) {
    return offset(
        node.getTokenRange()
            .flatMap(tokens -> tokens.getEnd().getRange())
            .map(range -> range.begin.column)
            .orElse(1));
  }

  private int offset(int column) {
    int found = Arrays.binarySearch(here, 0, runs, column - 1);
    int run = found >= 0 ? found : -found - 2;
    return run < 0 ? base : Math.min(base + there[run] + column - 1 - here[run], text.length());
  }

  private void mark(int source) {
    if (runs > 0 && source - there[runs - 1] == line.length() - here[runs - 1]) {
      return;
    }
    if (runs == here.length) {
      here = Arrays.copyOf(here, runs * 2);
      there = Arrays.copyOf(there, runs * 2);
    }
    here[runs] = line.length();
    there[runs++] = source;
  }

  private boolean wouldMerge(Lexer lexer) {
    if (lastToken < 0 || lexer.token < 0) {
      return lastToken == lexer.token;
    }
    return OPERATORS.indexOf(lastToken) >= 0 && OPERATORS.indexOf(lexer.token) >= 0;
  }

  /** Not a number, nor its part after the point; and nothing that the parser should refuse. */
  private boolean isName(Lexer lexer) {
    for (int at = lexer.start; at < lexer.end; at++) {
      char c = lexer.chars[at];
      if (c >= 128 && !Character.isJavaIdentifierPart(c) && !Character.isSurrogate(c)) {
        return false;
      }
    }
    char first = lexer.chars[lexer.start];
    return (first < '0' || first > '9') && !(inNumber && lexer.start == lastEnd);
  }

  /** What stands between the quotes of a string or text block. */
  private static String contentOf(String literal) {
    return literal.startsWith("\"\"\"")
        ? literal.substring(3, literal.length() - 3).stripIndent().strip()
        : literal.substring(1, literal.length() - 1);
  }
}
