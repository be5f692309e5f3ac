package dev.proxylint.read.java;

import com.github.javaparser.ParseResult;
import com.github.javaparser.Position;
import com.github.javaparser.ast.Node;
import dev.proxylint.model.Problem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One member, statement or argument as JavaParser gets it, and the way back to the file: on one
 * line, with {@link Aliases}, with no comments or needless blanks, and without the pieces inside
 * it.
 */
final class Piece {
  private static final String OPERATORS = "+-*/%&|^<>=!:.?";

  /** What a piece is, and the text around it that lets it be parsed alone. */
  enum Kind {
    /** The blank keeps its text apart from that of any other kind. */
    FILE(" ", ""),
    MEMBER("class ${", "}"),
    RECORD_MEMBER("record $(){", "}"),
    ANNOTATION_MEMBER("@interface ${", "}"),
    CONSTANT("enum ${", "}"),
    /** In a constructor every statement is allowed. */
    STATEMENT("$(){", "}"),
    CASE("$(){switch($){", "}}"),
    ARGUMENT("$(", ")"),
    PARAMETER("$(", "){}"),
    /** All that stands in an annotation's parentheses. */
    ATTRIBUTES("@$(", ")");

    private final String head;
    private final String tail;

    Kind(String head, String tail) {
      this.head = head;
      this.tail = tail;
    }
  }

  private final Kind kind;
  private final JavaText text;
  private final int base;
  private final StringBuilder line = new StringBuilder(32);
  private final Aliases aliases = new Aliases();
  private final Limits limits = new Limits();

  /** What was cut out, by the offset of the closing brace; for parentheses, by its complement. */
  private @Nullable Map<Integer, List<Piece>> inner;

  private @Nullable Problem refusal;
  private int[] here = new int[8];
  private int[] there = new int[8];
  private int runs;
  private int tailColumn = Integer.MAX_VALUE;
  private int lastToken = ';';
  private int lastEnd;
  private boolean inNumber;

  /** The base is the offset in the file of the lexer's first character. */
  Piece(Kind kind, JavaText text, int base) {
    this.kind = kind;
    this.text = text;
    this.base = base;
    line.append(kind.head);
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
    int token = lexer.token;
    String excess = limits.passedBy(token);
    if (excess != null && refusal == null) {
      refusal = new Problem(text.site(base + lexer.start, 1), excess);
    }
    if (refusal != null) {
      return;
    }
    char first = lexer.charAt(lexer.start);
    if (lexer.start > lastEnd && wouldMerge(token, first)) {
      line.append(' ');
    }
    mark(lexer.start);
    if (token >= 0) {
      line.append(first);
    } else if (token == Lexer.WORD && isName(lexer) && !Aliases.isKeyword(lexer.word())) {
      aliases.write(lexer.word(), line);
    } else if (token == Lexer.TEXT_BLOCK || (token == Lexer.LITERAL && first == '"')) {
      aliases.write(contentOf(lexer.text()), line.append('"'));
      line.append('"');
    } else {
      line.append(token == Lexer.WORD ? lexer.word() : lexer.text());
    }
    inNumber =
        (first >= '0' && first <= '9') || (inNumber && first == '.' && lexer.start == lastEnd);
    lastToken = token;
    lastEnd = lexer.end;
    while (lexer.charAt(lastEnd) == JavaText.FILLER) {
      lastEnd++;
    }
  }

  boolean isEmpty() {
    return limits.tokens() == 0;
  }

  /** Starts a piece that lies between two brackets of this one. */
  Piece start(Kind innerKind) {
    return new Piece(innerKind, text, base);
  }

  /** Ends it before the lexer's current token, which is where a missing end is then reported. */
  void end(Lexer lexer) {
    mark(lexer.start);
    tailColumn = line.length() + 1;
    // A list has no empty element, and a comma makes the parser say so.
    line.append(isEmpty() ? "," : "").append(kind.tail);
  }

  /** Adds the lexer's closing brace, before which these pieces belong. */
  void close(Lexer lexer, List<Piece> cutOut) {
    add(lexer);
    keep(base + lexer.start, cutOut);
  }

  /** Adds the lexer's closing parenthesis, behind one stand-in for the elements before it. */
  void closeList(Lexer lexer, List<Piece> elements) {
    if (!elements.isEmpty()) {
      mark(lexer.start);
      line.append(elements.get(0).kind == Kind.PARAMETER ? "$ $" : "$");
    }
    add(lexer);
    keep(~(base + lexer.start), elements);
  }

  /** The elements that a node stands in for, or none. */
  List<Piece> elementsOf(Node node) {
    return inner == null ? List.of() : inner.getOrDefault(~start(node), List.of());
  }

  /** The pieces that belong before a node's closing brace. */
  List<Piece> piecesOf(Node node) {
    return inner == null ? List.of() : inner.getOrDefault(last(node), List.of());
  }

  /** The tree of the piece and the text around it. Its names are aliases. */
  Node parse() {
    if (refusal != null) {
      throw new NotJava(refusal);
    }
    String shape = line.toString();
    Node tree = Shapes.find(shape);
    if (tree == null) {
      ParseResult<? extends Node> result = Parsers.parse(shape, kind, limits.tokens());
      if (!result.isSuccessful()) {
        throw new NotJava(
            Parsers.explain(
                result,
                column -> text.site(offset(Math.min(column, tailColumn)), 1),
                this::writtenAt));
      }
      tree = result.getResult().orElseThrow();
      Shapes.offer(shape, limits.tokens(), tree);
    }
    return tree;
  }

  /** The name, or the content of a string, as it is written in the file. */
  String written(String alias) {
    return aliases.restore(alias);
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

  private void keep(int key, List<Piece> cutOut) {
    if (!cutOut.isEmpty()) {
      inner = inner == null ? new HashMap<>(2) : inner;
      inner.put(key, cutOut);
    }
  }

  /** A token of the parser as it is written in the file. */
  private String writtenAt(String token, int column) {
    int at = offset(tailColumn);
    return column >= tailColumn && at < text.length()
        ? new String(text.chars(at, at + 1))
        : aliases.restore(token);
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

  private boolean wouldMerge(int token, char first) {
    if (token == '.' ? inNumber : lastToken == '.' && first >= '0' && first <= '9') {
      return true;
    }
    if (lastToken < 0 || token < 0) {
      return lastToken == token;
    }
    return OPERATORS.indexOf(lastToken) >= 0 && OPERATORS.indexOf(token) >= 0;
  }

  /** Not a number, nor its part after the point; and nothing that the parser should refuse. */
  private boolean isName(Lexer lexer) {
    for (int at = lexer.ascii ? lexer.end : lexer.start; at < lexer.end; at++) {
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
