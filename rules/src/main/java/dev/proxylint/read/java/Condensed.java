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
 * Java text on one line, without comments and needless blanks, and the way back to the file.
 * JavaParser makes a token of every blank and comment, which is most of its work on real files.
 */
final class Condensed {
  private static final String OPERATORS = "+-*/%&|^<>=!:.?";

  private final JavaText text;
  private final int base;
  private final StringBuilder line = new StringBuilder();
  private final Limits limits = new Limits();

  /** What was cut out from between two braces, by the offset of the closing one. */
  private final Map<Integer, List<Condensed>> pieces = new HashMap<>(0);

  private @Nullable Problem refusal;
  private int[] here = new int[64];
  private int[] there = new int[64];
  private int runs;
  private int lastToken = ';';
  private int lastEnd;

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
    if (lexer.token == Lexer.TEXT_BLOCK) {
      addTextBlock(lexer.text());
    } else {
      for (int at = lexer.start; at < lexer.end; at++) {
        if (lexer.chars[at] != JavaText.FILLER) {
          line.append(lexer.chars[at]);
        }
      }
    }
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
      throw new NotJava(Parsers.explain(result, column -> text.site(offset(column), 1)));
    }
    return result.getResult().orElseThrow();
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
  int lastWord(Node node, int length) {
    return offset(node.getEnd().orElse(Position.HOME).column - length + 1);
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

  private void addTextBlock(String block) {
    String content = block.substring(3, block.length() - 3).stripIndent().strip();
    line.append('"');
    for (int at = 0; at < content.length(); at++) {
      char c = content.charAt(at);
      if (c == '\\') {
        char escaped = ++at < content.length() ? content.charAt(at) : '\n';
        line.append(escaped == '\n' ? "" : "\\" + escaped);
      } else {
        line.append(c == '\n' ? "\\n" : c == '"' ? "\\\"" : String.valueOf(c));
      }
    }
    line.append('"');
  }
}
