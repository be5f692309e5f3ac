package dev.proxylint.read.java;

import dev.proxylint.model.DeferredBody;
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
  final Condensed condensed;
  final List<String> imports = new ArrayList<>();
  final List<String> staticImports = new ArrayList<>();

  /** The emptied bodies, by the offset of their opening brace, with the names that they invoke. */
  final Map<Integer, int[]> emptied = new HashMap<>();

  private final Lexer lexer;

  Skeleton(JavaText text) {
    condensed = new Condensed(text, 0);
    lexer = new Lexer(text.chars(0, text.length()), false);
    members(false);
  }

  /** One method's body, as the body of a constructor: there every statement is allowed. */
  static Condensed body(JavaText text, int open, int close) {
    Condensed body = new Condensed(text, open);
    body.insert("X()");
    Lexer lexer = new Lexer(text.chars(open, Math.min(close + 1, text.length())), false);
    for (int previous = 0; lexer.next() != Lexer.END; previous = lexer.token) {
      copy(lexer, previous, body);
    }
    return body;
  }

  /** JavaParser refuses local enums. They can hold no bean, so an empty class stands in. */
  private static void copy(Lexer lexer, int previous, Condensed out) {
    if (lexer.is("enum") && lexer.declaresType(previous)) {
      lexer.next();
      out.insert(" class " + lexer.text() + "{");
      while (lexer.token != '{' && lexer.token != Lexer.END) {
        lexer.next();
      }
      lexer.skipTo('}');
    }
    out.add(lexer);
  }

  /** Copies members up to and including the brace that ends their class. */
  private void members(boolean isEnum) {
    boolean inValue = isEnum;
    boolean inTypeHead = false;
    boolean inEnumHead = false;
    boolean hasParameters = false;
    boolean inAnnotation = false;
    for (int previous = 0; lexer.next() != Lexer.END; previous = lexer.token) {
      if (previous != '.' && (lexer.is("import") || lexer.is("package"))) {
        header();
        continue;
      }
      if (!inValue && lexer.declaresType(previous)) {
        inTypeHead = true;
        inEnumHead = lexer.is("enum");
      }
      inValue |= lexer.token == '=' || (hasParameters && lexer.is("default"));
      boolean namePart =
          lexer.token == '.' || (lexer.token == Lexer.WORD && previous != Lexer.WORD);
      hasParameters |= lexer.token == '(' && !inAnnotation;
      inAnnotation = lexer.token == '@' || (inAnnotation && namePart);
      condensed.add(lexer);
      boolean ended = lexer.token == ';' || (lexer.token == '{' && !inValue);
      if (lexer.token == '}') {
        return;
      } else if (lexer.token == '(') {
        copyThrough('(', ')');
      } else if (lexer.token == '{' && inTypeHead) {
        members(inEnumHead);
      } else if (lexer.token == '{' && hasParameters && !inValue) {
        int open = lexer.start;
        emptied.put(open, skipBody());
        condensed.add(lexer);
      } else if (lexer.token == '{') {
        copyThrough('{', '}');
      }
      if (ended) {
        inValue = false;
        inTypeHead = false;
        hasParameters = false;
      }
    }
  }

  /** Moves to the end of a body. Returns the hashes of the words that may name an invocation. */
  private int[] skipBody() {
    int[] names = new int[16];
    boolean callbacks = false;
    int count = 0;
    int depth = 1;
    for (int previous = 0; depth > 0 && lexer.next() != Lexer.END; previous = lexer.token) {
      int token = lexer.token;
      depth += token == '{' ? 1 : token == '}' ? -1 : 0;
      if (previous == Lexer.WORD
          ? token == '('
              || token == '<'
              || token == ':'
              || (lexer.hash == DeferredBody.THIS && token != '.')
          : previous == ':' && token == Lexer.WORD) {
        names = count < names.length ? names : Arrays.copyOf(names, count * 2);
        names[count++] = lexer.hash;
      }
      callbacks |=
          token == Lexer.WORD
              ? lexer.hash == DeferredBody.CALLBACK
              : (previous == '-' && token == '>') || (previous == ':' && token == ':');
    }
    names = Arrays.copyOf(names, count + (callbacks ? 1 : 0));
    Arrays.fill(names, count, names.length, DeferredBody.CALLBACK);
    return names;
  }

  private void copyThrough(char open, char close) {
    int depth = 1;
    for (int previous = open; depth > 0 && lexer.next() != Lexer.END; previous = lexer.token) {
      depth += lexer.token == open ? 1 : lexer.token == close ? -1 : 0;
      copy(lexer, previous, condensed);
    }
  }

  /** Takes out an import or the package line. What is malformed stays, for the parser to name. */
  private void header() {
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
      condensed.add(lexer);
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
}
