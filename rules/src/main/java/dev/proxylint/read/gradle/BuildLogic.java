package dev.proxylint.read.gradle;

import dev.proxylint.read.build.Folders;
import dev.proxylint.read.gradle.Token.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The build's own plugins and constants, in buildSrc and in included builds. */
final class BuildLogic {
  private static final int MAX_FILES = 500;

  private final GradleBuild build;
  private final Map<String, Path> conventions = new HashMap<>();
  private final Set<Path> buildFiles = new LinkedHashSet<>();
  private boolean hasClasses;

  BuildLogic(GradleBuild build) {
    this.build = build;
    List<Path> folders = new ArrayList<>(build.includedBuilds);
    folders.add(build.root.resolve("buildSrc"));
    for (Path folder : folders) {
      scan(folder);
      for (Path child : entriesOf(folder)) {
        scan(child);
      }
    }
  }

  /** The script of a convention plugin, or null if there is none with this id. */
  @Nullable Path scriptOf(String id) {
    // A Kotlin script's id starts with its package.
    return conventions.getOrDefault(
        id, id.contains(".") ? conventions.get(id.substring(id.lastIndexOf('.') + 1)) : null);
  }

  /** The scripts whose dependencies are on the class path of every project's script. */
  Set<Path> buildFiles() {
    return buildFiles;
  }

  /** Whether there are plugins written as classes, which are not read. */
  boolean hasPluginClasses() {
    return hasClasses;
  }

  private void scan(Path project) {
    Path main = project.resolve("src/main");
    if (!Files.isDirectory(main)) {
      return;
    }
    Path buildFile = build.script(project, "build");
    Script script = buildFile == null ? null : build.files.get(buildFile, Script.FORMAT);
    List<String> words = script == null ? List.of() : Token.texts(script.statements(), Kind.WORD);
    List<String> strings =
        script == null ? List.of() : Token.texts(script.statements(), Kind.STRING);
    boolean buildsPlugins =
        project.startsWith(build.root.resolve("buildSrc"))
            || words.contains("kotlin-dsl")
            || words.contains("gradlePlugin")
            || words.contains("groovy-gradle-plugin")
            || strings.contains("groovy-gradle-plugin");
    if (!buildsPlugins) {
      return;
    }
    if (buildFile != null) {
      buildFiles.add(buildFile);
    }
    Deque<Path> open = new ArrayDeque<>(List.of(main));
    for (int i = 0; i < MAX_FILES && !open.isEmpty(); i++) {
      Path path = open.remove();
      String name = String.valueOf(path.getFileName());
      if (GradleBuilds.isScript(name)) {
        conventions.put(name.substring(0, name.lastIndexOf(".gradle")), path);
      } else if (name.endsWith(".kt") || name.endsWith(".java") || name.endsWith(".groovy")) {
        hasClasses = true;
        Script source = name.endsWith(".kt") ? build.files.get(path, Script.FORMAT) : null;
        defineConstants("", source == null ? List.of() : source.statements());
      } else {
        open.addAll(entriesOf(path));
      }
    }
  }

  /** Reads {@code object Versions { const val boot = "3.3.4" }}. */
  private void defineConstants(String prefix, List<Token> statements) {
    for (Token statement : statements) {
      List<Token> tokens = statement.inner();
      if (Token.head(tokens).equals("object") && tokens.size() > 2) {
        defineConstants(prefix + tokens.get(1).text() + ".", Token.body(tokens));
      } else if (Token.indexOf(tokens, "val") >= 0) {
        build.variables.assign(prefix, tokens);
      }
    }
  }

  private static List<Path> entriesOf(Path folder) {
    try {
      return Files.isDirectory(folder) ? Folders.entriesOf(folder) : List.of();
    } catch (IOException reportedByTheWalk) {
      return List.of();
    }
  }
}
