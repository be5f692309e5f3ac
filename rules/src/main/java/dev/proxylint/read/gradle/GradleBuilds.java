package dev.proxylint.read.gradle;

import dev.proxylint.read.build.DeclaredModule;
import dev.proxylint.read.text.FileCache;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Sorts the Gradle files in view into builds, and gives their projects as modules. */
public final class GradleBuilds {
  private GradleBuilds() {}

  public static boolean isScript(String fileName) {
    return fileName.endsWith(".gradle") || fileName.endsWith(".gradle.kts");
  }

  /** The modules of the builds that these scripts make up. */
  public static List<DeclaredModule> modules(
      FileCache files, List<Path> scripts, boolean withTests) {
    Map<Path, GradleBuild> builds = new TreeMap<>();
    Set<Path> claimed = new HashSet<>();
    for (Path script : scripts) {
      Path folder = script.getParent();
      if (folder != null && isNamed(script, "settings")) {
        claimed.addAll(
            builds.computeIfAbsent(folder, root -> new GradleBuild(files, root)).projects.values());
      }
    }
    for (Path script : scripts) {
      Path folder = script.getParent();
      if (folder == null || claimed.contains(folder)) {
        continue;
      }
      GradleBuild outer = null;
      for (Path above = folder; above != null && outer == null; above = above.getParent()) {
        outer = builds.get(above);
      }
      if (outer != null && mayInclude(outer, folder) && isBuildFile(script, folder)) {
        outer.adopt(folder);
        claimed.add(folder);
      } else if (isNamed(script, "build")) {
        builds.put(folder, new GradleBuild(files, folder));
        claimed.add(folder);
      }
    }
    List<DeclaredModule> modules = new ArrayList<>();
    for (GradleBuild build : builds.values()) {
      modules.addAll(modulesOf(build, withTests));
    }
    return modules;
  }

  /** The modules of the build in a folder, of which no other file is known. */
  public static List<DeclaredModule> modulesAt(FileCache files, Path folder) {
    return modulesOf(new GradleBuild(files, folder), false);
  }

  /**
   * The folders of the projects that the settings in a folder include.
   *
   * @param inside a path below it, whose project counts if the settings compute their includes
   */
  public static Set<Path> projectsOf(FileCache files, Path folder, Path inside) {
    GradleBuild build = new GradleBuild(files, folder);
    Set<Path> folders = new HashSet<>(build.projects.values());
    for (Path path = inside; path != null && path.startsWith(folder); path = path.getParent()) {
      boolean builds =
          build.script(path, "build") != null
              || build.script(path, DeclaredModule.nameOf(path)) != null;
      if (builds && build.script(path, "settings") == null && mayInclude(build, path)) {
        folders.add(path);
      }
    }
    return folders;
  }

  private static List<DeclaredModule> modulesOf(GradleBuild build, boolean withTests) {
    BuildLogic logic = new BuildLogic(build);
    Map<Path, GradleProject> projects = new TreeMap<>();
    for (Map.Entry<String, Path> project : build.projects.entrySet()) {
      if (Files.isDirectory(project.getValue())) {
        projects.put(
            project.getValue(), new GradleProject(build, logic, project.getKey(), withTests));
      }
    }
    List<DeclaredModule> modules = new ArrayList<>();
    for (GradleProject project : projects.values()) {
      modules.add(project.declared(projects));
    }
    return modules;
  }

  private static boolean mayInclude(GradleBuild build, Path folder) {
    for (Path name : build.root.relativize(folder)) {
      if (name.endsWith("buildSrc") || name.endsWith("src")) {
        return false;
      }
    }
    return build.computesIncludes();
  }

  private static boolean isBuildFile(Path script, Path folder) {
    return isNamed(script, "build") || isNamed(script, DeclaredModule.nameOf(folder));
  }

  private static boolean isNamed(Path script, String name) {
    String fileName = String.valueOf(script.getFileName());
    return fileName.equals(name + ".gradle") || fileName.equals(name + ".gradle.kts");
  }
}
