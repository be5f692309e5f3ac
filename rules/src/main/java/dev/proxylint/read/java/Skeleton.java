package dev.proxylint.read.java;

import dev.proxylint.model.DeferredBody;
import dev.proxylint.model.MethodDecl;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A file with its imports taken out and the bodies of its methods emptied. Most bodies are never
 * asked about, so each is parsed on its own when it is.
 */
final class Skeleton {
  /** A tree takes some 500 bytes a token, so a generated class is parsed a piece at a time. */
  private static final int PIECE_TOKENS = 20_000;

  private static final Map<String, String> HEADS = Map.of("enum", " ${;", "record", " $(){");
  private static final int SUPER = "super".hashCode();
  private static final int ENUM = "enum".hashCode();

  final Condensed condensed;
  final List<String> imports = new ArrayList<>();
  final List<String> staticImports = new ArrayList<>();

  /** The emptied bodies, by the offset of their opening brace, with the names that they invoke. */
  final Map<Integer, int[]> emptied = new HashMap<>();

  private final Lexer lexer;
  private final Copier copier;

  Skeleton(JavaText text) {
    condensed = new Condensed(text, 0);
    lexer = new Lexer(text.chars(0, text.length()), false);
    copier = new Copier(lexer);
    while (member(condensed, false)) {
      // Each turn copies one top-level declaration.
    }
  }

  /** One method's body, as the body of a constructor: there every statement is allowed. */
  static Condensed body(JavaText text, int open, int close) {
    Condensed body = new Condensed(text, open);
    body.insert("$()");
    Lexer lexer = new Lexer(text.chars(open, Math.min(close + 1, text.length())), false);
    lexer.next();
    body.add(lexer);
    new Copier(lexer).copyThrough(body);
    return body;
  }

  /** Copies members up to and including the brace that ends their class. */
  private void members(Condensed own, String keyword) {
    List<Condensed> pieces = new ArrayList<>(0);
    Condensed out = own;
    for (boolean first = true; member(out, first && keyword.equals("enum")); first = false) {
      if (out.tokens() > PIECE_TOKENS && lexer.peek() != '}') {
        out.insert(out == own ? "" : "}");
        out = own.startPiece(keyword + HEADS.getOrDefault(keyword, " ${"));
        pieces.add(out);
      }
    }
    if (out != own) {
      own.close(lexer, pieces);
    }
  }

  /** Copies one member, or all constants of an enum. Returns false at the end of their class. */
  private boolean member(Condensed out, boolean isConstants) {
    boolean inValue = isConstants;
    String keyword = null;
    boolean hasParameters = false;
    boolean inAnnotation = false;
    for (int previous = 0; lexer.next() != Lexer.END; previous = lexer.token) {
      if (previous != '.' && (lexer.is("import") || lexer.is("package"))) {
        header(out);
        continue;
      }
      if (!inValue && keyword == null && lexer.declaresType(previous)) {
        keyword = (previous == '@' ? "@" : "") + lexer.text();
      }
      int token = lexer.token;
      inValue |= token == '=' || (hasParameters && lexer.is("default"));
      boolean namePart = token == '.' || (token == Lexer.WORD && previous != Lexer.WORD);
      hasParameters |= token == '(' && !inAnnotation;
      inAnnotation = token == '@' || (inAnnotation && namePart);
      out.add(lexer);
      if (token == '{' && keyword != null) {
        members(out, keyword);
      } else if (token == '{' && hasParameters && !inValue) {
        int open = lexer.start;
        emptied.put(open, skipBody());
        out.add(lexer);
      } else if (token == '{' || token == '(') {
        copier.copyThrough(out);
      }
      if (token == '}' || token == ';' || (token == '{' && !inValue)) {
        return token != '}';
      }
    }
    return false;
  }

  /** Moves to the end of a body. Returns the hashes of the words that may name an invocation. */
  private int[] skipBody() {
    int[] names = new int[16];
    boolean callbacks = false;
    int count = 0;
    int depth = 1;
    // After ::<T>, and in a local enum, what is invoked need not stand before a bracket.
    boolean takesAll = false;
    for (int previous = 0; depth > 0 && lexer.next() != Lexer.END; previous = lexer.token) {
      int token = lexer.token;
      int hash = lexer.hash;
      depth += token == '{' ? 1 : token == '}' ? -1 : 0;
      takesAll |= (previous == ':' && token == '<') || (token == Lexer.WORD && hash == ENUM);
      boolean afterName =
          previous == Lexer.WORD
              && (token == '('
                  || token == '<'
                  || token == ':'
                  || (hash == DeferredBody.THIS && token != '.' && token != Lexer.WORD));
      if (afterName || (token == Lexer.WORD && (previous == ':' || takesAll))) {
        boolean constructs = token == '(' && (hash == DeferredBody.THIS || hash == SUPER);
        names = count < names.length ? names : Arrays.copyOf(names, count * 2);
        names[count++] = constructs ? MethodDecl.CONSTRUCTOR.hashCode() : hash;
      }
      callbacks |=
          token == Lexer.WORD
              ? hash == DeferredBody.CALLBACK || hash == ENUM
              : (previous == '-' && token == '>') || (previous == ':' && token == ':');
    }
    names = Arrays.copyOf(names, count + (callbacks ? 1 : 0));
    Arrays.fill(names, count, names.length, DeferredBody.CALLBACK);
    return names;
  }

  /** Takes out an import or the package line. What is malformed stays, for the parser to name. */
  private void header(Condensed out) {
    int start = lexer.start;
    boolean isImport = lexer.is("import");
    lexer.next();
    boolean isStatic = lexer.is("static");
    boolean isModule = lexer.is("module") && lexer.peek() == Lexer.WORD;
    if (isStatic || isModule) {
      lexer.next();
    }
    StringBuilder name = new StringBuilder();
    while (lexer.token == Lexer.WORD || lexer.token == '*') {
      name.append(lexer.text());
      if (lexer.next() != '.') {
        break;
      }
      name.append('.');
      lexer.next();
    }
    if (lexer.token != ';' || !isImport) {
      lexer.end = start;
      lexer.next();
      out.add(lexer);
    } else if (isModule) {
      imports.addAll(exportsOf(name.toString()));
    } else {
      (isStatic ? staticImports : imports).add(name.toString());
    }
  }

  private static List<String> exportsOf(String module) {
    return ModuleLayer.boot().findModule(module).stream()
        .flatMap(found -> found.getPackages().stream().filter(found::isExported))
        .sorted()
        .map(name -> name + ".*")
        .toList();
  }

  /** The words in a body that stand before a parenthesis or after a {@code ::}. */
  static List<String> calledNames(JavaText text, int open, int close) {
    List<String> names = new ArrayList<>();
    Lexer lexer = new Lexer(text.chars(open, Math.min(close + 1, text.length())), false);
    for (int colons = 0; lexer.next() != Lexer.END; colons = lexer.token == ':' ? colons + 1 : 0) {
      if (lexer.token == Lexer.WORD && (colons == 2 || lexer.peek() == '(')) {
        names.add(lexer.text());
      }
    }
    return names;
  }
}
