package dev.proxylint.read.gradle;

import dev.proxylint.model.Library;
import dev.proxylint.read.build.Libraries;
import dev.proxylint.read.gradle.Token.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The plugins of one project, and the versions that its build has chosen for plugins. */
final class Plugins {
  private static final Set<String> CORE =
      Set.of(
          "java",
          "java-library",
          "java-platform",
          "java-test-fixtures",
          "application",
          "war",
          "ear",
          "base",
          "groovy",
          "scala",
          "kotlin",
          "idea",
          "eclipse",
          "eclipse-wtp",
          "maven",
          "maven-publish",
          "signing",
          "jacoco",
          "checkstyle",
          "pmd",
          "distribution",
          "project-report",
          "jvm-test-suite",
          "antlr");

  private final Variables variables;
  private final Map<String, String> versions;
  private final Libraries classpath = new Libraries();
  private final Set<String> applied = new LinkedHashSet<>();

  Plugins(GradleBuild build, Variables variables) {

    this.variables = variables;
    this.versions = new HashMap<>(build.pluginVersions);
  }

  /** Notes the version in a line of a plugins block, and gives the plugin's id if it is known. */
  static @Nullable String rememberVersion(
      List<Token> line, Variables variables, Map<String, String> versions) {
    int versionAt = indexOfCall(line, "version");
    int applyAt = indexOfCall(line, "apply");
    List<List<Token>> arguments = Token.arguments(line.subList(0, Math.min(versionAt, applyAt)));
    String head = Token.head(line);
    String id = arguments.isEmpty() ? head : variables.text(arguments.get(0));
    if (id == null || id.isEmpty()) {
      return null;
    }
    String version =
        versionAt < applyAt
            ? variables.text(Token.after(line.subList(0, applyAt), versionAt))
            : null;
    int colon = id.indexOf(':');
    if (colon > 0) {
      version = id.substring(colon + 1);
      id = id.substring(0, colon);
    }
    id = head.equals("kotlin") ? "org.jetbrains.kotlin." + id : id;
    if (version != null && !version.isEmpty()) {
      versions.put(id, version);
    }
    return id;
  }

  /** Whether a line of a plugins block says "apply false". */
  static boolean isOnlyDeclared(List<Token> line) {
    return Token.texts(Token.after(line, indexOfCall(line, "apply")), Kind.WORD).contains("false");
  }

  @Nullable String declare(List<Token> line) {
    return rememberVersion(line, variables, versions);
  }

  /** Whether the plugin was not applied before. */
  boolean apply(String id) {
    return applied.add(id.equals("spring-boot") ? "org.springframework.boot" : id);
  }

  boolean isApplied(String id) {
    return applied.contains(id);
  }

  void addToClasspath(Library library) {
    classpath.add(library);
  }

  @Nullable String versionOf(String id) {
    String version = versions.get(id);
    for (Library library : version == null ? classpath.toList() : List.<Library>of()) {
      if (library.artifact().contains("plugin")
          && id.startsWith(library.group())
          && library.version() != null) {
        return library.version();
      }
    }
    return version;
  }

  /** The applied plugins, and then the class path of the build. */
  List<Library> platforms() {
    List<Library> platforms = new ArrayList<>();
    for (String id : applied) {
      platforms.add(new Library(id, id, versionOf(id)));
    }
    platforms.addAll(classpath.toList());
    return platforms;
  }

  /** Whether the plugin is known to come from outside the build. */
  boolean isPublished(String id) {
    return id.startsWith("org.gradle.")
        || CORE.contains(id)
        || versionOf(id) != null
        || id.startsWith("io.spring.")
        || id.equals("spring-boot");
  }

  private static int indexOfCall(List<Token> line, String name) {
    int index = Math.max(Token.indexOf(line, name), Token.indexOf(line, "." + name));
    return index < 0 ? line.size() : index;
  }
}
