package dev.proxylint.read.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A file with its imports taken out and the bodies of its methods left out. Most bodies are never
 * asked about, so each is read on its own when it is.
 */
final class Skeleton {
  final Piece top;
  final List<String> imports = new ArrayList<>();
  final List<String> staticImports = new ArrayList<>();

  /** The bodies, by the offset of their opening brace, with the names that they invoke. */
  final Map<Integer, int[]> skipped;

  private final Lexer lexer;

  Skeleton(JavaText text) {
    top = new Piece(Piece.Kind.FILE, text, 0);
    lexer = new Lexer(text.chars(0, text.length()), false);
    Splitter splitter = new Splitter(lexer);
    skipped = splitter.skipped;
    for (lexer.next(); lexer.token != Lexer.END; ) {
      int start = lexer.start;
      if (!((lexer.is("import") || lexer.is("package")) && header())) {
        splitter.member(top, false);
      }
      if (lexer.start == start) {
        top.add(lexer);
        lexer.next();
      }
    }
  }

  /** One method's body. */
  static Piece body(JavaText text, int open, int close) {
    Piece body = new Piece(Piece.Kind.STATEMENT, text, open);
    Lexer lexer = new Lexer(text.chars(open, Math.min(close + 1, text.length())), false);
    lexer.next();
    new Splitter(lexer).block(body);
    body.end(lexer);
    return body;
  }

  /** Takes out an import or the package line. What is malformed stays, for the parser to name. */
  private boolean header() {
    int start = lexer.start;
    boolean isImport = lexer.is("import");
    lexer.next();
    boolean isStatic = lexer.is("static");
    boolean isModule = lexer.is("module") && lexer.peek() == Lexer.WORD;
    if (isStatic || isModule) {
      lexer.next();
    }
    StringBuilder name = new StringBuilder(64);
    boolean whole = false;
    while (!whole && (lexer.token == '*' || isAtName())) {
      name.append(lexer.token == '*' ? "*" : lexer.word());
      whole = lexer.next() != '.';
      if (!whole) {
        name.append('.');
        lexer.next();
      }
    }
    boolean taken = whole && lexer.token == ';' && (isImport || top.isEmpty());
    if (!taken) {
      lexer.end = start;
    } else if (isModule) {
      imports.addAll(exportsOf(name.toString()));
    } else if (isImport) {
      (isStatic ? staticImports : imports).add(name.toString());
    }
    lexer.next();
    return taken;
  }

  private boolean isAtName() {
    return lexer.token == Lexer.WORD
        && !Character.isDigit(lexer.word().charAt(0))
        && !Aliases.isReserved(lexer.word());
  }

  private static List<String> exportsOf(String module) {
    return ModuleLayer.boot().findModule(module).stream()
        .flatMap(found -> found.getPackages().stream().filter(found::isExported))
        .sorted()
        .map(name -> name + ".*")
        .toList();
  }
}
