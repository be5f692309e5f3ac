package dev.proxylint.read.gradle;

import dev.proxylint.model.BuildModule;
import dev.proxylint.model.Library;
import dev.proxylint.read.build.DeclaredModule;
import dev.proxylint.read.build.Libraries;
import dev.proxylint.read.build.VersionOverrides;
import dev.proxylint.read.gradle.Token.Kind;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Follows the scripts that configure one project: its ancestors' and then its own. */
final class GradleProject {
  private static final int MAX_SCRIPTS = 200;
  private static final int MAX_NESTED_SCRIPTS = 8;
  private static final String BOOT = "org.springframework.boot";

  /**
   * Where a statement stands.
   *
   * @param owner the path of the project whose script it is
   * @param applies whether it configures this project, and not one above it
   */
  private record Scope(String owner, boolean applies) {}

  private final GradleBuild build;
  private final BuildLogic logic;
  private final String path;
  private final Path directory;
  private final Variables variables;
  private final Plugins plugins;
  private final Dependencies dependencies;
  private final SourceSets sourceSets;
  private final Set<Path> running = new HashSet<>();
  private int scripts;
  private boolean understood;

  GradleProject(GradleBuild build, BuildLogic logic, String path, boolean withTests) {
    this.build = build;
    this.logic = logic;
    this.path = path;
    this.directory = folderOf(path);
    this.variables = new Variables(build.variables);
    this.plugins = new Plugins(build, variables);
    this.dependencies = new Dependencies(build, variables, plugins, withTests);
    this.sourceSets = new SourceSets(directory, variables);
    this.understood = build.isIntact();
    for (Path file : logic.buildFiles()) {
      Script script = build.files.get(file, Script.FORMAT);
      dependencies.readBuildscript(script == null ? List.of() : script.statements());
    }
    for (String owner : build.projects.keySet()) {
      if (owner.equals(path) || path.startsWith(owner + ":")) {
        build.loadProperties(folderOf(owner), variables);
        Path file = build.buildFile(owner);
        if (file != null) {
          runFile(file, new Scope(owner, owner.equals(path)));
        }
      }
    }
  }

  /** The module, given the build's projects, of which it may use some as platforms. */
  DeclaredModule declared(Map<Path, GradleProject> all) {
    Libraries managed = new Libraries();
    Set<Path> seen = new HashSet<>();
    Deque<GradleProject> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Dependencies next = open.remove().dependencies;
      managed.addAll(next.managed.toList());
      for (Path folder : next.platformProjects) {
        GradleProject platform = all.get(folder);
        if (platform != null && seen.add(folder)) {
          open.add(platform);
        }
      }
    }
    managed.addAll(plugins.platforms());
    Libraries platforms = new Libraries();
    // Only Spring's dependency management lets a property reach into a BOM.
    if (plugins.isApplied("io.spring.dependency-management") || plugins.isApplied(BOOT)) {
      platforms.addAll(VersionOverrides.of(managed.toList(), variables::get));
    }
    platforms.addAll(managed.toList());
    Libraries libraries = new Libraries();
    for (Library library : dependencies.libraries.toList()) {
      libraries.add(managed.versioned(library));
    }
    Set<Path> dependsOn = new TreeSet<>(dependencies.projects);
    dependsOn.remove(directory);
    BuildModule module =
        new BuildModule(
            directory,
            build.nameOf(path),
            Collections.unmodifiableSet(dependsOn),
            libraries.toList(),
            platforms.toList(),
            understood && dependencies.isComplete(),
            sourceSets.encoding);
    return new DeclaredModule(
        module, sourceSets.sources, sourceSets.tests, sourceSets.resources, List.of());
  }

  private void runFile(@Nullable Path file, Scope scope) {
    if (file == null
        || ++scripts > MAX_SCRIPTS
        || running.size() == MAX_NESTED_SCRIPTS
        || !build.files.exists(file)) {
      understood &= !scope.applies;
    } else if (running.add(file)) {
      Script script = build.files.get(file, Script.FORMAT);
      understood &= script != null && script.intact();
      if (script != null) {
        script.additions().forEach(variables::noteAddition);
        run(script.statements(), scope);
      }
      running.remove(file);
    }
  }

  private void run(List<Token> statements, Scope scope) {
    variables.put("projectDir", List.of(folderIn(scope).toString()));
    for (Token statement : statements) {
      List<Token> tokens = statement.inner();
      String head = Token.head(tokens);
      String name =
          head.startsWith("project.") || head.startsWith("it.")
              ? head.substring(head.indexOf('.') + 1)
              : head;
      if (!runShared(name, tokens, scope) && scope.applies) {
        runOwn(name, tokens);
      }
    }
  }

  /** Runs a statement that matters in an ancestor's script too, and tells whether it was one. */
  private boolean runShared(String name, List<Token> tokens, Scope scope) {
    List<Token> body = Token.body(tokens);
    switch (name) {
      case "plugins" -> declarePlugins(body, scope);
      case "apply" -> apply(tokens, scope);
      case "buildscript" -> dependencies.readBuildscript(body);
      case "ext", "extra", "extra.apply", "rootProject.ext" -> {
        variables.assign("", tokens);
        body.forEach(line -> variables.assign("", line.inner()));
      }
      case "allprojects", "allprojects.each", "allprojects.forEach" ->
          run(body, new Scope(scope.owner, true));
      case "subprojects", "subprojects.each", "subprojects.forEach" ->
          runIf(Selection.YES, body, scope);
      case "subprojects.findAll", "subprojects.filter" ->
          runIf(
              select(tokens.subList(0, tokens.size() - 1)),
              tokens.get(tokens.size() - 1).inner(),
              scope);
      case "configure", "project" -> {
        List<Token> target = tokens.size() > 1 ? tokens.get(1).inner() : List.of();
        boolean all =
            target.size() == 1 && Set.of("allprojects", "subprojects").contains(Token.head(target));
        Selection selection = all ? Selection.YES : select(target);
        if (selection == Selection.YES
            && (name.equals("project") || Token.head(target).startsWith("allprojects"))) {
          run(body, new Scope(scope.owner, true));
        } else {
          runIf(selection, body, scope);
        }
      }
      case "if" -> branch(tokens, scope);
      case "else",
          "try",
          "afterEvaluate",
          "plugins.withType",
          "plugins.withId",
          "pluginManager.withPlugin" ->
          run(body, scope);
      default -> {
        variables.assign("", tokens);
        // There is no telling which projects a function or a loop reaches.
        boolean code =
            Set.of("def", "fun", "for").contains(name)
                || name.endsWith(".each")
                || name.endsWith(".forEach");
        understood &= !(code && Token.texts(body, Kind.WORD).contains("dependencies"));
        return false;
      }
    }
    return true;
  }

  private void runOwn(String name, List<Token> tokens) {
    List<Token> body = Token.body(tokens);
    if (name.equals("dependencies")) {
      dependencies.declareAll(body);
    } else if (name.startsWith("dependencies.")) {
      dependencies.declare(tokens);
    } else if (name.startsWith("dependencyManagement") || name.equals("the")) {
      dependencies.manageAll(body);
    } else if (name.startsWith("sourceSets")) {
      sourceSets.read("", tokens);
    } else if (name.startsWith("configurations")) {
      for (Token line : body.isEmpty() ? List.of(new Token(Kind.STATEMENT, "", tokens)) : body) {
        dependencies.extend(line.inner());
      }
    } else {
      sourceSets.readEncoding(tokens);
      understood &= !name.endsWith(".dependencies") || name.startsWith("buildscript");
    }
  }

  /** Runs a block that an ancestor aims at some of the projects below it. */
  private void runIf(Selection selection, List<Token> body, Scope scope) {
    if (selection != Selection.NO && !scope.owner.equals(path)) {
      int before = dependencies.count();
      run(body, new Scope(scope.owner, true));
      understood &= selection == Selection.YES || dependencies.count() == before;
    }
  }

  /** Takes every branch, unless the condition is about the project's name. */
  private void branch(List<Token> tokens, Scope scope) {
    for (List<Token> branch : Token.split(tokens, "else")) {
      List<Token> condition =
          Token.head(branch).equals("if") && branch.size() > 1 ? branch.get(1).inner() : List.of();
      Selection selection = Selection.testsProject(condition) ? select(condition) : Selection.MAYBE;
      if (selection != Selection.NO) {
        run(Token.branchBody(branch), scope);
      }
      if (selection == Selection.YES) {
        return;
      }
    }
  }

  private Selection select(List<Token> expression) {
    return Selection.of(expression, path, build.nameOf(path), variables);
  }

  private void declarePlugins(List<Token> lines, Scope scope) {
    for (Token line : lines) {
      String id = plugins.declare(line.inner());
      if (!Plugins.isOnlyDeclared(line.inner())) {
        applyPlugin(id, scope);
      }
    }
  }

  private void apply(List<Token> tokens, Scope scope) {
    List<List<Token>> arguments = new ArrayList<>(Token.arguments(tokens));
    for (Token line : Token.body(tokens)) {
      arguments.add(line.inner());
    }
    for (List<Token> argument : arguments) {
      String value = variables.text(Token.after(argument, Token.isNamed(argument) ? 1 : 0));
      if (Token.head(argument).equals("from")) {
        runFile(DeclaredModule.resolve(folderIn(scope), value), scope);
      } else if (Token.head(argument).equals("plugin")) {
        applyPlugin(value, scope);
      }
    }
  }

  private void applyPlugin(@Nullable String id, Scope scope) {
    if (!scope.applies) {
      return;
    }
    if (id == null) {
      understood = false;
    } else if (plugins.apply(id) && !plugins.isPublished(id)) {
      Path convention = logic.scriptOf(id);
      if (convention != null) {
        runFile(convention, scope);
      } else {
        understood &= !logic.hasPluginClasses();
      }
    }
  }

  private Path folderIn(Scope scope) {
    return scope.applies ? directory : folderOf(scope.owner);
  }

  private Path folderOf(String project) {
    return build.projects.getOrDefault(project, build.root);
  }
}
