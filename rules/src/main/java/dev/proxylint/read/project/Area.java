package dev.proxylint.read.project;

import dev.proxylint.read.build.DeclaredModule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What kind of folder the walk is in. Names such as "test" mean something only in some. */
enum Area {
  /** Outside any source tree that is known as one. */
  OPEN,
  /** A folder named src. */
  SRC,
  /** A folder such as src/main. */
  SOURCE_SET,
  /** A Java source root or a package. */
  PACKAGES,
  /** Resources, where Java files and build files are only data. */
  RESOURCES,
  SKIPPED;

  private static final List<String> BUILD_FILES =
      List.of(
          "pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts");
  private static final List<String> SIGNS_OF_OUTPUT =
      List.of(
          "classes",
          "generated",
          "generated-sources",
          "maven-status",
          "libs",
          "tmp",
          "production",
          "main",
          "resources",
          "WEB-INF",
          "META-INF");

  /** The area of a folder within this one. */
  Area enter(Path folder, boolean includeTests) {
    String name = String.valueOf(folder.getFileName());
    if (this == SKIPPED
        || name.startsWith(".")
        || (this != PACKAGES && name.equals("node_modules"))) {
      return SKIPPED;
    }
    return switch (this) {
      case OPEN -> inOpen(folder, name, includeTests);
      case SRC -> inSrc(folder, name, includeTests);
      case SOURCE_SET -> inSourceSet(folder, name, includeTests);
      default -> this;
    };
  }

  /** The area of a folder at any depth within this one. */
  Area descend(Path from, Path to, boolean includeTests) {
    Area area = this;
    Path folder = from;
    for (int i = from.getNameCount(); i < to.getNameCount(); i++) {
      folder = folder.resolve(to.getName(i));
      area = area.enter(folder, includeTests);
    }
    return area;
  }

  /** The area of a folder that is read whatever it lies in. */
  static Area startingAt(Path folder) {
    Path parent = folder.getParent();
    if (folder.endsWith("src")) {
      return SRC;
    }
    return parent != null && parent.endsWith("src") && !hasBuildFile(folder) ? SOURCE_SET : OPEN;
  }

  static boolean hasBuildFile(Path folder) {
    return hasAny(folder, BUILD_FILES);
  }

  /** Whether the folder is src/main or a source set of tests. */
  static boolean isConventionalSet(Path folder) {
    String name = String.valueOf(folder.getFileName());
    return Walk.parentOf(folder).endsWith("src") && (name.equals("main") || isTestSet(name));
  }

  private static boolean isTestSet(String name) {
    return name.equals("it") || name.equals("itest") || DeclaredModule.isTestName(name);
  }

  private static Area inOpen(Path folder, String name, boolean includeTests) {
    return switch (name) {
      case "src" -> SRC;
      case "target", "build", "out", "bin" -> isOutput(folder, name) ? SKIPPED : OPEN;
      case "test", "tests" -> !includeTests && isTestRoot(folder) ? SKIPPED : OPEN;
      default -> OPEN;
    };
  }

  private static Area inSrc(Path folder, String name, boolean includeTests) {
    if (name.equals("main")) {
      return SOURCE_SET;
    }
    if (!includeTests && isTestSet(name)) {
      // Where sources lie directly in src, "test" and "it" can be packages.
      return !Files.isDirectory(folder.resolveSibling("main")) && PackageFolders.isPackage(folder)
          ? PACKAGES
          : SKIPPED;
    }
    Area area = inOpen(folder, name, includeTests);
    return area == OPEN && !hasBuildFile(folder) ? SOURCE_SET : area;
  }

  private static Area inSourceSet(Path folder, String name, boolean includeTests) {
    if (name.equals("java") || name.equals("kotlin") || name.equals("groovy")) {
      // Any other folder in src may as well hold whole projects, sorted by language.
      return isConventionalSet(Walk.parentOf(folder)) ? PACKAGES : OPEN;
    }
    if (name.startsWith("resources") || name.endsWith("-resources") || name.equals("webapp")) {
      boolean conventional = folder.endsWith("main/resources") || folder.endsWith("test/resources");
      return !conventional && PackageFolders.isPackage(folder) ? PACKAGES : RESOURCES;
    }
    return inOpen(folder, name, includeTests);
  }

  private static boolean isOutput(Path folder, String name) {
    if (hasBuildFile(folder)) {
      return false;
    }
    boolean toolsOwn =
        name.equals("target")
            ? Files.exists(folder.resolveSibling("pom.xml"))
            : name.equals("build")
                && (Files.exists(folder.resolveSibling("build.gradle"))
                    || Files.exists(folder.resolveSibling("build.gradle.kts")));
    if (toolsOwn && Files.isDirectory(folder.resolveSibling("src"))) {
      return true;
    }
    // The build file may lie in the source root, beside the packages.
    return (toolsOwn || hasAny(folder, SIGNS_OF_OUTPUT)) && !PackageFolders.isPackage(folder);
  }

  /** Ant's layout: test beside src, with the packages directly in it. */
  private static boolean isTestRoot(Path folder) {
    if (!Files.isDirectory(folder.resolveSibling("src")) || hasBuildFile(folder)) {
      return false;
    }
    Path root = PackageFolders.sourceRootOf(folder);
    return folder.equals(root) || folder.resolve("java").equals(root);
  }

  private static boolean hasAny(Path folder, List<String> names) {
    for (String name : names) {
      if (Files.exists(folder.resolve(name))) {
        return true;
      }
    }
    return false;
  }
}
