package dev.proxylint.read.gradle;

import dev.proxylint.model.Library;
import dev.proxylint.read.build.DeclaredModule;
import dev.proxylint.read.build.Libraries;
import dev.proxylint.read.gradle.Token.Kind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** What the dependencies and dependencyManagement blocks of one project declare. */
final class Dependencies {
  private static final Set<String> MAIN_CONFIGURATIONS =
      Set.of(
          "api",
          "implementation",
          "compile",
          "compileOnly",
          "compileOnlyApi",
          "runtime",
          "runtimeOnly",
          "provided",
          "providedCompile",
          "providedRuntime",
          "optional",
          "annotationProcessor",
          "kapt",
          "aspect",
          "inpath",
          "earlib",
          "deploy");

  final Libraries libraries = new Libraries();
  final Libraries managed = new Libraries();
  final Set<Path> projects = new TreeSet<>();
  final Set<Path> platformProjects = new LinkedHashSet<>();
  private final Set<String> configurations = new HashSet<>(MAIN_CONFIGURATIONS);
  private final GradleBuild build;
  private final Variables variables;
  private final Plugins plugins;
  private final boolean withTests;
  private boolean complete = true;
  private int declared;

  Dependencies(GradleBuild build, Variables variables, Plugins plugins, boolean withTests) {
    this.build = build;
    this.variables = variables;
    this.plugins = plugins;
    this.withTests = withTests;
  }

  boolean isComplete() {
    return complete;
  }

  /** How many declarations of libraries and projects were met so far. */
  int count() {
    return declared;
  }

  /** Notes the build's own configurations that a main one extends. */
  void extend(List<Token> statement) {
    List<String> words = Token.texts(statement, Kind.WORD);
    String all = String.join(".", words);
    int at = all.indexOf("extendsFrom.");
    if (at > 0
        && Arrays.stream(all.substring(0, at).split("\\."))
            .anyMatch(
                name -> MAIN_CONFIGURATIONS.contains(name) || name.equals("compileClasspath"))) {
      configurations.addAll(List.of(all.substring(at).split("\\.")));
      configurations.remove("get");
    }
  }

  void declareAll(List<Token> statements) {
    for (Token statement : statements) {
      declare(statement.inner());
    }
  }

  void declare(List<Token> line) {
    String name = line.get(0).text().replace("dependencies.", "");
    List<List<Token>> arguments = Token.arguments(line);
    if (name.equals("add") && !arguments.isEmpty()) {
      name = Objects.requireNonNullElse(variables.text(arguments.get(0)), "implementation");
      arguments = arguments.subList(1, arguments.size());
    }
    if (name.equals("constraints")) {
      manageAll(Token.body(line));
    } else if (configurations.contains(name)) {
      declared++;
      complete &= !arguments.isEmpty();
      add(arguments, libraries::add);
    } else if (DeclaredModule.isTestName(name)) {
      for (List<Token> argument : withTests ? arguments : List.<List<Token>>of()) {
        addProject(argument, projects);
      }
    } else if (name.equals("if") || name.equals("else")) {
      for (List<Token> branch : Token.split(line, "else")) {
        declareAll(Token.branchBody(branch));
      }
    } else if (!variables.assign("", line)) {
      // A bare call is a function of the build's own; a block may be a loop.
      complete &= !arguments.isEmpty() || !Token.body(line).isEmpty();
      declareAll(Token.body(line));
    }
  }

  /** Reads a dependencyManagement or constraints block. */
  void manageAll(List<Token> statements) {
    for (Token statement : statements) {
      List<Token> line = statement.inner();
      String name = Token.head(line);
      List<List<Token>> arguments = Token.arguments(line);
      if (name.equals("dependencySet")) {
        manageSet(arguments, Token.body(line));
      } else if (name.endsWith("mavenBom")
          || name.equals("dependency")
          || configurations.contains(name)) {
        if (!arguments.isEmpty()) {
          add(arguments, managed::add);
        } else {
          manageAll(Token.body(line));
        }
      } else if (!DeclaredModule.isTestName(name)) {
        manageAll(Token.body(line));
      }
    }
  }

  /** Reads the variables and the class path of the build itself. */
  void readBuildscript(List<Token> statements) {
    for (Token statement : statements) {
      List<Token> tokens = statement.inner();
      String head = Token.head(tokens);
      if (head.equals("dependencies")) {
        // What the build runs with has no bearing on what the project's code can use.
        boolean wasComplete = complete;
        for (Token line : Token.body(tokens)) {
          librariesOf(Token.arguments(line.inner())).forEach(plugins::addToClasspath);
        }
        complete = wasComplete;
      } else if (!variables.assign("", tokens)
          && (head.endsWith("ext") || head.startsWith("extra"))) {
        readBuildscript(Token.body(tokens));
      }
    }
  }

  private void manageSet(List<List<Token>> arguments, List<Token> entries) {
    String group = variables.text(Token.named(arguments, "group"));
    String version = variables.text(Token.named(arguments, "version"));
    String both = arguments.size() == 1 ? variables.text(arguments.get(0)) : null;
    if (both != null && both.indexOf(':') > 0) {
      group = both.substring(0, both.indexOf(':'));
      version = both.substring(both.indexOf(':') + 1);
    }
    for (Token entry : entries) {
      List<String> names = Token.texts(entry.inner(), Kind.STRING);
      if (group != null && !names.isEmpty()) {
        managed.add(new Library(group, names.get(0), version));
      }
    }
  }

  private void add(List<List<Token>> arguments, Consumer<Library> target) {
    List<List<Token>> plain = new ArrayList<>();
    for (List<Token> argument : arguments) {
      String head = Token.head(argument);
      if (head.equals("platform") || head.equals("enforcedPlatform")) {
        List<List<Token>> bom = Token.arguments(argument);
        if (bom.isEmpty() || !addProject(bom.get(0), platformProjects)) {
          managed.addAll(librariesOf(bom));
        }
      } else if (!addProject(argument, projects)) {
        plain.add(argument);
      }
    }
    librariesOf(plain).forEach(target);
  }

  /** Whether the argument names a project. */
  private boolean addProject(List<Token> argument, Set<Path> target) {
    String head = Token.head(argument);
    String reference;
    if (head.equals("project")
        || head.equals("rootProject.project")
        || head.equals("dependencies.project")) {
      List<List<Token>> arguments = Token.arguments(argument);
      List<Token> path = Token.named(arguments, "path");
      reference = variables.text(path.isEmpty() && !arguments.isEmpty() ? arguments.get(0) : path);
    } else if (head.startsWith("projects.") || head.equals("rootProject")) {
      reference = head.equals("rootProject") ? ":" : head.substring("projects.".length());
    } else {
      return false;
    }
    Path folder = reference == null ? null : build.find(reference);
    complete &= folder != null;
    if (folder != null) {
      target.add(folder);
    }
    return true;
  }

  private List<Library> librariesOf(List<List<Token>> arguments) {
    List<Library> found = new ArrayList<>();
    if (!arguments.isEmpty() && Token.isNamed(arguments.get(0))) {
      String group = variables.text(Token.named(arguments, "group"));
      String name = variables.text(Token.named(arguments, "name"));
      complete &= group != null && name != null;
      return group == null || name == null
          ? found
          : List.of(new Library(group, name, variables.text(Token.named(arguments, "version"))));
    }
    for (List<Token> argument : arguments) {
      Token first = argument.get(0);
      String head = Token.head(argument);
      if (first.is(Kind.BRACKETS) || first.is(Kind.PARENTHESES)) {
        found.addAll(librariesOf(Token.split(first.inner(), ",")));
      } else if (head.endsWith("BOM_COORDINATES")) {
        String boot = "org.springframework.boot";
        found.add(new Library(boot, "spring-boot-dependencies", plugins.versionOf(boot)));
      } else if (!head.equals("kotlin") && !head.equals("testFixtures") && !first.is(Kind.BLOCK)) {
        parseAll(variables.evaluate(argument), found);
      }
    }
    return found;
  }

  private void parseAll(List<String> notations, List<Library> found) {
    complete &= !notations.isEmpty();
    for (String notation : notations) {
      int type = notation.indexOf('@');
      String[] parts = (type < 0 ? notation : notation.substring(0, type)).split(":");
      if (parts.length < 2 || !Variables.isKnown(parts[0]) || !Variables.isKnown(parts[1])) {
        complete = false;
      } else {
        boolean versioned = parts.length > 2 && !parts[2].isEmpty() && Variables.isKnown(parts[2]);
        found.add(new Library(parts[0], parts[1], versioned ? parts[2].replace("!!", "") : null));
      }
    }
  }
}
