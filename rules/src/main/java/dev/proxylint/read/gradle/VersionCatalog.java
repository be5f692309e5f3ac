package dev.proxylint.read.gradle;

import dev.proxylint.read.gradle.Token.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns a TOML version catalog into the variables that scripts know it by. */
final class VersionCatalog {
  private final String name;
  private final Variables variables;

  private VersionCatalog(String name, Variables variables) {
    this.name = name;
    this.variables = variables;
  }

  /** Defines each library as "group:artifact:version", and each plugin as "id:version". */
  static void define(String name, Script toml, Variables variables) {
    VersionCatalog catalog = new VersionCatalog(name, variables);
    // The file may have its tables in any order, and each of these refers to the one before.
    for (String wanted : List.of("versions", "plugins", "libraries", "bundles")) {
      Map<String, Token> entries = new LinkedHashMap<>();
      boolean inTable = false;
      for (Token statement : toml.statements()) {
        List<Token> tokens = statement.inner();
        if (tokens.get(0).is(Kind.BRACKETS)) {
          inTable = Token.head(tokens.get(0).inner()).equals(wanted);
        } else if (inTable && Token.isNamed(tokens)) {
          entries.put(tokens.get(0).text(), tokens.get(2));
        }
      }
      entries.forEach((alias, value) -> catalog.define(wanted, alias, value));
    }
  }

  /** Gradle takes dashes, underscores and dots in an alias to be the same. */
  static String accessor(String alias) {
    return alias.replace('-', '.').replace('_', '.');
  }

  private void define(String table, String alias, Token value) {
    List<String> result = new ArrayList<>();
    if (table.equals("bundles")) {
      for (String member : Token.texts(value.inner(), Kind.STRING)) {
        result.add(Objects.requireNonNullElse(variables.get(key("libraries", member)), ""));
      }
    } else if (value.is(Kind.STRING)) {
      result.add(value.text());
    } else if (table.equals("versions")) {
      result.add(version(value));
    } else {
      String module = field(value, "module") + field(value, "id");
      String reference = field(value, "version.ref");
      List<Token> version = Token.named(Token.split(value.inner(), ","), "version");
      result.add(
          (module.isEmpty() ? field(value, "group") + ":" + field(value, "name") : module)
              + ":"
              + (version.isEmpty() ? referenced(reference) : version(version.get(0))));
    }
    variables.put(key(table, alias), result);
  }

  private String version(Token value) {
    for (String kind : List.of("prefer", "strictly", "require")) {
      if (!field(value, kind).isEmpty()) {
        return field(value, kind);
      }
    }
    return value.is(Kind.STRING) ? value.text() : referenced(field(value, "ref"));
  }

  private String referenced(String alias) {
    return Objects.requireNonNullElse(variables.get(key("versions", alias)), "");
  }

  private String key(String table, String alias) {
    return name + (table.equals("libraries") ? "." : "." + table + ".") + accessor(alias);
  }

  private static String field(Token table, String key) {
    List<Token> value = Token.named(Token.split(table.inner(), ","), key);
    return value.isEmpty() ? "" : value.get(0).text();
  }
}
