package dev.proxylint.read.gradle;

import dev.proxylint.read.build.DeclaredModule;
import dev.proxylint.read.gradle.Token.Kind;
import dev.proxylint.read.settings.Settings;
import dev.proxylint.read.text.FileCache;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One build: the projects that its settings include, and what all their scripts can refer to. */
final class GradleBuild {
  final FileCache files;
  final Path root;

  /** Folders by project path, where the root project's path is empty. */
  final Map<String, Path> projects = new TreeMap<>();

  final Variables variables = new Variables();
  final Map<String, String> pluginVersions = new HashMap<>();
  final List<Path> includedBuilds = new ArrayList<>();
  private final Map<String, String> buildFileNames = new HashMap<>();
  private final Set<Path> applied = new HashSet<>();
  private final Map<String, String> newNames = new HashMap<>();
  private boolean computesIncludes;
  private boolean intact = true;

  GradleBuild(FileCache files, Path root) {
    this.files = files;
    this.root = root;
    projects.put("", root);
    variables.put("rootDir", List.of(root.toString()));
    variables.put("settingsDir", List.of(root.toString()));
    loadProperties(root, variables);
    loadCatalog("libs", root.resolve("gradle/libs.versions.toml"));
    applyFile(script(root, "settings"));
    for (Map.Entry<String, String> renamed : newNames.entrySet()) {
      String path = renamed.getKey();
      if (!path.isEmpty() && projects.containsKey(path)) {
        projects.put(
            path.substring(0, path.lastIndexOf(':') + 1) + renamed.getValue(),
            projects.remove(path));
      }
    }
  }

  /** Whether the settings include projects that only running them would name. */
  boolean computesIncludes() {
    return computesIncludes;
  }

  boolean isIntact() {
    return intact;
  }

  /** Takes a folder with a build file for one of the projects that the settings compute. */
  void adopt(Path folder) {
    projects.putIfAbsent(
        ":" + root.relativize(folder).toString().replace(File.separatorChar, ':'), folder);
  }

  String nameOf(String path) {
    String name =
        path.isEmpty() ? newNames.getOrDefault("", "") : path.substring(path.lastIndexOf(':') + 1);
    return name.isEmpty() ? DeclaredModule.nameOf(root) : name;
  }

  /** The folder of the project with this path or type-safe accessor, or null. */
  @Nullable Path find(String reference) {
    Path exact = projects.get(reference.equals(":") ? "" : reference);
    if (exact != null) {
      return exact;
    }
    String wanted = letters(reference);
    Path byName = null;
    for (Map.Entry<String, Path> project : projects.entrySet()) {
      if (letters(project.getKey()).equals(wanted)) {
        return project.getValue();
      }
      byName = letters(nameOf(project.getKey())).equals(wanted) ? project.getValue() : byName;
    }
    return byName;
  }

  /** The project's script, or null if it has none. */
  @Nullable Path buildFile(String path) {
    Path folder = projects.getOrDefault(path, root);
    Path named = DeclaredModule.resolve(folder, buildFileNames.get(path));
    if (named != null && files.exists(named)) {
      return named;
    }
    // Settings that compute the file's name call it after the project or its folder.
    for (String name : List.of("build", nameOf(path), DeclaredModule.nameOf(folder))) {
      Path file = script(folder, name);
      if (file != null) {
        return file;
      }
    }
    return null;
  }

  @Nullable Path script(Path folder, String name) {
    for (String suffix : List.of(".gradle", ".gradle.kts")) {
      Path file = DeclaredModule.resolve(folder, name + suffix);
      if (file != null && files.exists(file)) {
        return file;
      }
    }
    return null;
  }

  void loadProperties(Path folder, Variables into) {
    Path file = folder.resolve("gradle.properties");
    Settings settings = files.exists(file) ? files.get(file, Settings.FORMAT) : null;
    if (settings != null) {
      settings.values().forEach(into::put);
    }
  }

  private void loadCatalog(String name, @Nullable Path file) {
    Script toml = file != null && files.exists(file) ? files.get(file, Script.FORMAT) : null;
    if (toml != null) {
      VersionCatalog.define(name, toml, variables);
    }
  }

  private void applyFile(@Nullable Path file) {
    if (file != null && applied.size() < 20 && applied.add(file) && files.exists(file)) {
      Script script = files.get(file, Script.FORMAT);
      intact &= script != null && script.intact();
      computesIncludes |= script == null || !script.intact();
      run(script == null ? List.of() : script.statements());
    }
  }

  private void run(List<Token> statements) {
    for (Token statement : statements) {
      List<Token> tokens = statement.inner();
      List<List<Token>> arguments = Token.arguments(tokens);
      switch (Token.head(tokens)) {
        case "include", "settings.include", "includeFlat" ->
            include(arguments, Token.head(tokens).equals("includeFlat"));
        case "includeBuild" -> {
          Path folder = arguments.isEmpty() ? null : pathOf(arguments.get(0));
          if (folder != null) {
            includedBuilds.add(folder);
          }
        }
        case "apply" -> applyFile(pathOf(Token.named(arguments, "from")));
        case "id" -> Plugins.rememberVersion(tokens, variables, pluginVersions);
        case "versionCatalogs" -> catalogs(Token.body(tokens));
        case "project", "findProject" ->
            describe(arguments.isEmpty() ? null : variables.text(arguments.get(0)), tokens);
        case "rootProject.name", "rootProject.buildFileName" -> describe("", tokens);
        default -> {
          variables.assign("", tokens);
          computesIncludes |= Token.indexOf(tokens, "include") > 0;
          run(Token.body(tokens));
        }
      }
    }
  }

  private void include(List<List<Token>> arguments, boolean flat) {
    for (List<Token> argument : arguments) {
      List<String> names = variables.evaluate(argument);
      computesIncludes |= names.isEmpty();
      for (String name : names) {
        String path = name.startsWith(":") ? name : ":" + name;
        computesIncludes |= !Variables.isKnown(name);
        // Including ":a:b" also makes ":a" a project.
        for (int end = path.length();
            end > 1 && end < 500 && Variables.isKnown(name);
            end = path.lastIndexOf(':', end - 1)) {
          Path folder =
              DeclaredModule.resolve(
                  root, (flat ? "../" : "./") + path.substring(1, end).replace(':', '/'));
          if (folder != null) {
            projects.putIfAbsent(path.substring(0, end), folder);
          }
        }
      }
    }
  }

  /** Carries out {@code project(':a').projectDir = ...} and its like. */
  private void describe(@Nullable String project, List<Token> tokens) {
    int equals = Token.indexOf(tokens, "=");
    if (equals < 1) {
      return;
    }
    String property = tokens.get(equals - 1).text();
    String value = variables.text(Token.after(tokens, equals));
    if (project == null || value == null) {
      computesIncludes |= property.endsWith(".projectDir");
      return;
    }
    String path = project.isEmpty() || project.startsWith(":") ? project : ":" + project;
    Path folder = DeclaredModule.resolve(root, value);
    if (property.endsWith(".projectDir") && folder != null) {
      projects.put(path, folder);
    } else if (property.endsWith(".buildFileName")) {
      buildFileNames.put(path, value);
    } else if (property.endsWith(".name")) {
      newNames.put(path, value);
    }
  }

  private void catalogs(List<Token> statements) {
    for (Token statement : statements) {
      List<String> strings = Token.texts(statement.inner(), Kind.STRING);
      String head = Token.head(statement.inner());
      String name =
          (head.equals("create") || head.equals("register")) && !strings.isEmpty()
              ? strings.get(0)
              : head;
      for (String file : strings) {
        if (file.endsWith(".toml")) {
          loadCatalog(name, pathOf(List.of(new Token(Kind.STRING, file, List.of()))));
        }
      }
    }
  }

  private @Nullable Path pathOf(List<Token> expression) {
    return DeclaredModule.resolve(root, variables.text(expression));
  }

  private static String letters(String path) {
    return path.replace(":", "")
        .replace(".", "")
        .replace("-", "")
        .replace("_", "")
        .toLowerCase(Locale.ROOT);
  }
}
