package dev.proxylint.read.java;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseException;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Token;
import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.Node;
import dev.proxylint.model.Problem;
import dev.proxylint.model.Site;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** JavaParser at its fastest sound settings, one for each thread, and its errors in plain words. */
final class Parsers {
  private static final int MANY_TOKENS = 50_000;
  private static final ThreadLocal<JavaParser> PARSER = ThreadLocal.withInitial(Parsers::create);

  private Parsers() {}

  static ParseResult<? extends Node> parse(String text, Piece.Kind kind, int tokens) {
    if (tokens < MANY_TOKENS) {
      return parse(PARSER.get(), text, kind);
    }
    // Large trees take turns in the heap, and a parser would keep its last tokens.
    synchronized (Parsers.class) {
      return parse(create(), text, kind);
    }
  }

  private static ParseResult<? extends Node> parse(
      JavaParser parser, String text, Piece.Kind kind) {
    return switch (kind) {
      case FILE -> parser.parse(text);
      case ARGUMENT -> parser.parseExpression(text);
      case ATTRIBUTES -> parser.parseAnnotation(text);
      default -> parser.parseBodyDeclaration(text);
    };
  }

  /** The first error of a text that has one line. */
  static Problem explain(
      ParseResult<?> failed,
      IntFunction<Site> siteOfColumn,
      BiFunction<String, Integer, String> written) {
    com.github.javaparser.Problem first = failed.getProblem(0);
    if (first.getCause().orElse(null) instanceof ParseException e && e.currentToken != null) {
      Token found = e.currentToken.next;
      return new Problem(
          siteOfColumn.apply(found.beginColumn),
          "syntax error at "
              + (found.image.isEmpty()
                  ? "the end"
                  : (found.image.startsWith("\"")
                      ? "a string"
                      : quoted(written.apply(found.image, found.beginColumn)))));
    }
    Matcher lexical = Pattern.compile("^Lexical error.*?column (\\d+)").matcher(first.getMessage());
    if (lexical.find()) {
      return new Problem(
          siteOfColumn.apply(Integer.parseInt(lexical.group(1))),
          "a character or literal here is not valid Java");
    }
    int column =
        first.getLocation().flatMap(TokenRange::toRange).map(r -> r.begin.column).orElse(1);
    return new Problem(siteOfColumn.apply(column), "this is not valid Java");
  }

  private static String quoted(String token) {
    return "'" + (token.length() > 40 ? token.substring(0, 40) + "..." : token) + "'";
  }

  private static JavaParser create() {
    ParserConfiguration configuration =
        new ParserConfiguration()
            .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_25)
            .setAttributeComments(false)
            .setDetectOriginalLineSeparator(false);
    configuration.getProcessors().clear();
    return new JavaParser(configuration);
  }
}
