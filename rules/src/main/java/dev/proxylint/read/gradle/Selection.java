package dev.proxylint.read.gradle;

import dev.proxylint.read.gradle.Token.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Whether an expression that picks projects, or tests a project's name, picks a given one. */
enum Selection {
  YES,
  NO,
  MAYBE;

  /** Judges by the names that the expression spells out, and by whether it negates. */
  static Selection of(List<Token> expression, String path, String name, Variables variables) {
    List<String> names = new ArrayList<>(Token.texts(expression, Kind.STRING));
    List<String> symbols = new ArrayList<>(Token.texts(expression, Kind.SYMBOL));
    Set<String> words = new HashSet<>(Token.texts(expression, Kind.WORD));
    for (String word : List.copyOf(words)) {
      String variable =
          word.endsWith(".contains") ? word.substring(0, word.lastIndexOf('.')) : word;
      List<Token> assigned = variables.expressionOf(variable);
      names.addAll(Token.texts(assigned, Kind.STRING));
      symbols.addAll(Token.texts(assigned, Kind.SYMBOL));
      words.addAll(Token.texts(assigned, Kind.WORD));
    }
    String code = String.join(" ", words);
    if (names.isEmpty()
        || code.contains(".match")
        || code.contains("exists")
        || symbols.contains("~")) {
      return MAYBE;
    }
    boolean named = false;
    for (String text : names) {
      named |= text.equals(name) || text.equals(path) || path.equals(":" + text);
      named |= text.indexOf('$') > 1 && path.startsWith(text.substring(0, text.indexOf('$')));
      named |= code.contains("startsWith") && (name.startsWith(text) || path.startsWith(text));
      named |= code.contains("endsWith") && name.endsWith(text);
      named |=
          (code.contains("name.contains") && name.contains(text))
              || (code.contains("path.contains") && path.contains(text));
    }
    // The minus of a lambda's arrow is no negation.
    boolean negated =
        symbols.contains("!")
            || symbols.contains("!=")
            || code.contains("filterNot")
            || Collections.frequency(symbols, "-") > Collections.frequency(symbols, ">");
    return named != negated ? YES : NO;
  }

  /** Whether a condition looks at which project it runs in. */
  static boolean testsProject(List<Token> condition) {
    for (String word : Token.texts(condition, Kind.WORD)) {
      String dotted = "." + word + ".";
      if ((dotted.contains(".name.") || dotted.contains(".path."))
          && !word.startsWith("rootProject")) {
        return true;
      }
    }
    return false;
  }
}
