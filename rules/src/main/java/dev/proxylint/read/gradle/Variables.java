package dev.proxylint.read.gradle;

import dev.proxylint.read.gradle.Token.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The strings that names stand for, and the value of the simple expressions that use them. */
final class Variables {
  /** Stands in a string for a part that is not known. */
  private static final String UNKNOWN = "\uFFFF";

  private static final int MAX_LENGTH = 4096;
  private static final int MAX_VALUES = 2000;

  /** The many ways to reach a property, none of which is part of its name. */
  private static final Set<String> ACCESSORS =
      Set.of(
          "",
          "project",
          "rootProject",
          "parent",
          "settings",
          "gradle",
          "ext",
          "extra",
          "properties",
          "property",
          "findProperty",
          "getProperty",
          "providers",
          "gradleProperty",
          "get",
          "orNull",
          "toString",
          "trim",
          "asProvider",
          "findLibrary",
          "requiredVersion",
          "absolutePath",
          "file",
          "files");

  private final Map<String, List<String>> values;
  private final Map<String, List<Token>> expressions = new HashMap<>();
  private final Map<String, List<Token>> additions = new HashMap<>();

  Variables() {
    values = new HashMap<>();
  }

  Variables(Variables inherited) {
    values = new HashMap<>(inherited.values);
  }

  static boolean isKnown(String value) {
    return !value.contains(UNKNOWN);
  }

  void put(String name, List<String> value) {
    values.put(name, value);
  }

  @Nullable String get(String name) {
    return single(values.getOrDefault(name, List.of()));
  }

  /** The expression that was last assigned to the name, and what scripts add to it. */
  List<Token> expressionOf(String name) {
    List<Token> tokens = new ArrayList<>(expressions.getOrDefault(nameOf(name), List.of()));
    tokens.addAll(additions.getOrDefault(nameOf(name), List.of()));
    return tokens;
  }

  /** Notes a call such as {@code services.add(project(':a'))}, wherever it stands. */
  void noteAddition(Script.Addition addition) {
    additions
        .computeIfAbsent(nameOf(addition.list()), name -> new ArrayList<>())
        .add(addition.value());
  }

  /** Carries out the statement if it assigns to a name, and tells whether it did. */
  boolean assign(String prefix, List<Token> statement) {
    String head = Token.head(statement);
    int equals = Token.indexOf(statement, "=");
    int by = Token.indexOf(statement, "by");
    if (head.equals("set") || head.endsWith(".set") || head.endsWith("setProperty")) {
      List<List<Token>> arguments = Token.arguments(statement);
      if (arguments.size() == 2) {
        store(nameOf(arguments.get(0)), arguments.get(1));
      }
      return arguments.size() == 2;
    }
    if (equals > 0) {
      store(prefix + nameOf(target(statement.subList(0, equals))), Token.after(statement, equals));
    } else if (by > 0 && by + 2 < statement.size()) {
      Token initial = statement.get(by + 2);
      boolean lambda = initial.is(Kind.BLOCK) && !initial.inner().isEmpty();
      store(
          nameOf(target(statement.subList(0, by))),
          lambda ? initial.inner().get(0).inner() : initial.inner());
    }
    return equals > 0 || by > 0;
  }

  /** The one string that the expression gives, or null if that is not wholly known. */
  @Nullable String text(List<Token> expression) {
    return single(evaluate(expression));
  }

  /** The strings that the expression gives, parts of which may be unknown. None if it is opaque. */
  List<String> evaluate(List<Token> expression) {
    int cast = Token.indexOf(expression, "as");
    for (List<Token> choice :
        Token.split(cast < 0 ? expression : expression.subList(0, cast), "?:")) {
      List<List<Token>> terms = Token.split(choice, "+");
      List<String> result = terms.size() == 1 ? term(terms.get(0)) : joined(terms, "");
      if (!result.isEmpty()) {
        return result;
      }
    }
    return List.of();
  }

  private List<String> term(List<Token> tokens) {
    Token first = tokens.get(0);
    String head = Token.head(tokens);
    if (first.is(Kind.STRING)) {
      return List.of(interpolate(first.text()));
    }
    if (first.is(Kind.PARENTHESES) || first.is(Kind.BRACKETS)) {
      return listed(Token.split(first.inner(), ","));
    }
    Token last = tokens.get(Math.min(tokens.size() - 1, head.equals("new") ? 2 : 1));
    List<List<Token>> arguments = Token.split(last.inner(), ",");
    return switch (head) {
      case "listOf", "setOf", "arrayOf", "file", "project.file" -> listed(arguments);
      case "File", "new" -> joined(arguments, "/");
      case "rootProject.file", "rootDir.resolve" ->
          List.of(get("rootDir") + "/" + joined(arguments, "/").get(0));
      case "rootProject.projectDir" -> values.getOrDefault("rootDir", List.of());
      default -> lookUp(tokens.size() == 1 && values.containsKey(head) ? head : nameOf(tokens));
    };
  }

  private List<String> lookUp(String name) {
    List<String> value = values.get(name);
    if (value == null && name.startsWith("libs.")) {
      value =
          values.get(
              VersionCatalog.accessor(
                  name.replace(".findBundle.", ".bundles.")
                      .replace(".findVersion.", ".versions.")));
    }
    return value == null ? List.of() : value;
  }

  private List<String> listed(List<List<Token>> items) {
    List<String> all = new ArrayList<>();
    for (List<Token> item : items) {
      List<String> value = all.size() < MAX_VALUES ? evaluate(item) : List.of();
      all.addAll(value.isEmpty() ? List.of(UNKNOWN) : value);
    }
    return all;
  }

  private List<String> joined(List<List<Token>> parts, String separator) {
    StringJoiner result = new StringJoiner(separator);
    for (List<Token> part : parts) {
      List<String> value = result.length() < MAX_LENGTH ? evaluate(part) : List.of();
      result.add(value.size() == 1 ? value.get(0) : UNKNOWN);
    }
    return List.of(result.length() < MAX_LENGTH ? result.toString() : UNKNOWN);
  }

  private String interpolate(String text) {
    if (text.indexOf('$') < 0) {
      return text;
    }
    StringBuilder result = new StringBuilder();
    int at = 0;
    while (at < text.length() && result.length() < MAX_LENGTH) {
      char c = text.charAt(at++);
      if (c != '$') {
        result.append(c);
        continue;
      }
      boolean braces = text.startsWith("{", at);
      int end = at;
      while (end < text.length()
          && (braces ? text.charAt(end) != '}' : isNamePart(text.charAt(end)))) {
        end++;
      }
      String written = text.substring(braces ? at + 1 : at, end);
      String value = get(written.equals("rootProject.projectDir") ? "rootDir" : nameOf(written));
      int dot = written.indexOf('.');
      // In Kotlin, "$version.RELEASE" ends at the dot.
      if (value == null && !braces && dot > 0 && get(written.substring(0, dot)) != null) {
        value = get(written.substring(0, dot)) + written.substring(dot);
      }
      result.append(value == null ? UNKNOWN : value);
      at = braces ? end + 1 : end;
    }
    return result.length() < MAX_LENGTH ? result.toString() : UNKNOWN;
  }

  private void store(String name, List<Token> expression) {
    expressions.put(name, expression);
    boolean map =
        Token.head(expression).equals("mapOf")
            || (expression.size() == 1 && expression.get(0).is(Kind.BRACKETS));
    if (map) {
      for (List<Token> entry : Token.split(expression.get(expression.size() - 1).inner(), ",")) {
        if (Token.isNamed(entry) || Token.indexOf(entry, "to") == 1) {
          store(name + "." + entry.get(0).text(), Token.after(entry, 1));
        }
      }
    }
    List<String> value = evaluate(expression);
    if (!value.isEmpty()) {
      values.put(name, value);
    }
  }

  /** Drops the modifiers before a declared name and the type after it. */
  private static List<Token> target(List<Token> left) {
    int colon = Token.indexOf(left, ":");
    int end = colon < 0 ? left.size() : colon;
    int start = 0;
    for (int i = 0; i < end; i++) {
      if (left.get(i).is(Kind.WORD) && !left.get(i).text().startsWith(".")) {
        start = i;
      }
    }
    return left.subList(start, end);
  }

  private static String nameOf(List<Token> tokens) {
    StringBuilder written = new StringBuilder();
    for (Token token : tokens) {
      written.append('.').append(token.text());
      for (Token inner : token.inner()) {
        written.append('.').append(inner.text());
      }
    }
    return nameOf(written.toString());
  }

  private static String nameOf(String written) {
    StringJoiner name = new StringJoiner(".");
    int start = 0;
    for (int i = 0; i <= written.length(); i++) {
      if (i == written.length() || ".()[]'\" !?".indexOf(written.charAt(i)) >= 0) {
        String segment = written.substring(start, i);
        if (!ACCESSORS.contains(segment)) {
          name.add(segment);
        }
        start = i + 1;
      }
    }
    return name.toString();
  }

  private static boolean isNamePart(char c) {
    return c == '.' || c == '_' || Character.isLetterOrDigit(c);
  }

  private static @Nullable String single(List<String> value) {
    return value.size() == 1 && isKnown(value.get(0)) ? value.get(0) : null;
  }
}
