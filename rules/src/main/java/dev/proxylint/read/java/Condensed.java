package dev.proxylint.read.java;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseException;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Position;
import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.Node;
import dev.proxylint.model.Extent;
import dev.proxylint.model.Problem;
import dev.proxylint.model.Site;
import dev.proxylint.read.text.UnreadableException;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Java text on one line, without comments and needless blanks, and the way back to the file.
 * JavaParser makes a token of every blank and comment, which is most of its work on real files.
 */
final class Condensed {
  private static final String OPERATORS = "+-*/%&|^<>=!:.?";
  private static final ThreadLocal<JavaParser> PARSER = ThreadLocal.withInitial(Condensed::parser);

  private final JavaText text;
  private final int base;
  private final StringBuilder line = new StringBuilder();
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

  /** Parses the text with one of JavaParser's methods. */
  <N extends Node> N parse(BiFunction<JavaParser, String, ParseResult<N>> how)
      throws UnreadableException {
    ParseResult<N> result = how.apply(PARSER.get(), line.toString());
    if (result.isSuccessful()) {
      return result.getResult().orElseThrow();
    }
    com.github.javaparser.Problem first = result.getProblem(0);
    int column =
        first.getLocation().flatMap(TokenRange::toRange).map(r -> r.begin.column).orElse(1);
    String cause = "this is not valid Java";
    Matcher lexical = Pattern.compile("^Lexical error.*?column (\\d+)").matcher(first.getMessage());
    if (first.getCause().orElse(null) instanceof ParseException e && e.currentToken != null) {
      column = e.currentToken.next.beginColumn;
      String found = e.currentToken.next.image;
      cause = "syntax error at " + (found.isEmpty() ? "the end" : "'" + abridged(found) + "'");
    } else if (lexical.find()) {
      column = Integer.parseInt(lexical.group(1));
      cause = "a character or literal here is not valid Java";
    }
    throw new UnreadableException(new Problem(text.site(offset(column), 1), cause));
  }

  /** Where a node starts in the file. */
  int start(Node node) {
    return offset(node.getBegin().orElse(Position.HOME).column);
  }

  /** Where a node's last character is in the file. */
  int last(Node node) {
    return offset(node.getEnd().orElse(Position.HOME).column);
  }

  Site site(Node node, int length) {
    return text.site(start(node), length);
  }

  /** The site of a node's last word. */
  Site tail(Node node, int length) {
    return text.site(offset(node.getEnd().orElse(Position.HOME).column - length + 1), length);
  }

  Extent extent(Node node) {
    Site from = site(node, 0);
    Site to = text.site(last(node), 0);
    return new Extent(from.line(), from.column(), to.line(), to.column());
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

  private static String abridged(String token) {
    return token.length() > 40 ? token.substring(0, 40) + "..." : token;
  }

  private static JavaParser parser() {
    ParserConfiguration configuration =
        new ParserConfiguration()
            .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_25)
            .setAttributeComments(false)
            .setDetectOriginalLineSeparator(false);
    configuration.getProcessors().clear();
    return new JavaParser(configuration);
  }
}
