package dev.proxylint.read.project;

import dev.proxylint.read.build.DeclaredModule;
import dev.proxylint.read.gradle.GradleBuilds;
import dev.proxylint.read.maven.MavenBuild;
import dev.proxylint.read.text.FileCache;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the project that a file or folder is part of. */
public final class ProjectRoot {
  private final FileCache files = new FileCache();
  private final MavenBuild maven = new MavenBuild(files, List.of());

  private ProjectRoot() {}

  /**
   * The root of the project that holds the path. For a file that lies directly in a home or
   * temporary folder, that is the file itself.
   */
  public static Path of(Path fileOrFolder) {
    return new ProjectRoot().find(fileOrFolder.toAbsolutePath().normalize());
  }

  private Path find(Path path) {
    if (Files.isDirectory(path) && Area.hasBuildFile(path) && !isInPackages(path)) {
      return outermostBuild(path);
    }
    for (Path folder = path.getParent();
        folder != null && !isShared(folder);
        folder = folder.getParent()) {
      if (Area.hasBuildFile(folder) && !isInPackages(folder) && holds(folder, path)) {
        return outermostBuild(folder);
      }
    }
    return looseRoot(path);
  }

  /** Whether the path is part of the build in a folder above it, and not just stored there. */
  private boolean holds(Path build, Path path) {
    if (isPartOfModule(build, path)) {
      return true;
    }
    for (Path member : membersOf(build, path)) {
      // A Gradle project need not have a build file.
      if (member.startsWith(path) || (path.startsWith(member) && isPartOfModule(member, path))) {
        return true;
      }
    }
    for (DeclaredModule module : declaredAt(build)) {
      List<Path> folders = new ArrayList<>(module.sources());
      folders.addAll(module.tests());
      folders.addAll(module.resources());

      if (!isSampleData(build, path)
          && folders.stream()
              .anyMatch(
                  folder ->
                      !build.startsWith(folder)
                          && (path.startsWith(folder) || folder.startsWith(path)))) {
        return true;
      }
    }
    return build.equals(PackageFolders.sourceRootOf(path));
  }

  private static boolean isPartOfModule(Path module, Path path) {
    // Configuration has no fixed place.
    if (!Files.isDirectory(path)
        && (module.equals(path.getParent()) || !path.toString().endsWith(".java"))) {
      return true;
    }
    boolean conventional =
        Stream.of("src", "target/generated-sources", "build/generated")
            .map(module::resolve)
            .anyMatch(path::startsWith);
    return conventional && !isSampleData(module, path);
  }

  /** Java sources under resources, and whatever lies in a folder of the tests' resources. */
  private static boolean isSampleData(Path module, Path path) {
    if (Area.OPEN.descend(module, Walk.parentOf(path), true) != Area.RESOURCES) {
      return false;
    }
    return path.toString().endsWith(".java")
        || (Files.isDirectory(path) && PackageFolders.sourceRootOf(path) != null);
  }

  /** A POM kept beside classes builds nothing. */
  private static boolean isInPackages(Path folder) {
    return folder.toString().replace('\\', '/').contains("/src/main/java/");
  }

  private Path outermostBuild(Path module) {
    Path root = module;
    Set<Path> joined = new HashSet<>(List.of(module));
    joined.addAll(maven.parentsOf(module.resolve("pom.xml")));
    for (Path folder = module.getParent();
        folder != null && !isShared(folder);
        folder = folder.getParent()) {
      if (joined.contains(folder)
          || (Area.hasBuildFile(folder) && !Collections.disjoint(membersOf(folder, module), joined))
          || hasParentBeside(folder, module, root)) {
        root = folder;
        joined.add(folder);
        joined.addAll(maven.parentsOf(folder.resolve("pom.xml")));
      }
    }
    return root;
  }

  /** The flat layout: the aggregator is a sibling of its modules. */
  private boolean hasParentBeside(Path folder, Path module, Path root) {
    for (Path parent : maven.parentsOf(module.resolve("pom.xml"))) {
      if (folder.equals(root.getParent())
          && folder.equals(parent.getParent())
          && !parent.equals(root)
          && maven.modulesOf(parent.resolve("pom.xml")).contains(module)) {
        return true;
      }
    }
    return false;
  }

  private Set<Path> membersOf(Path build, Path inside) {
    Path pom = build.resolve("pom.xml");
    Set<Path> members = new HashSet<>(maven.modulesOf(pom));
    for (Path parent : maven.parentsOf(pom)) {
      if (parent.startsWith(build)) {
        members.addAll(maven.modulesOf(parent.resolve("pom.xml")));
      }
    }
    members.addAll(GradleBuilds.projectsOf(files, build, inside));
    members.remove(build);
    return members;
  }

  private List<DeclaredModule> declaredAt(Path build) {
    Path pom = build.resolve("pom.xml");
    return files.exists(pom)
        ? new MavenBuild(files, List.of(pom)).modules(false)
        : GradleBuilds.modulesAt(files, build);
  }

  private static Path looseRoot(Path path) {
    Path folder = Files.isDirectory(path) ? path : Walk.parentOf(path);
    Path root = conventionalRoot(folder);
    if (root == null) {
      Path sourceRoot = PackageFolders.sourceRootOf(path);
      Path unpackaged =
          folder.endsWith("META-INF") || folder.endsWith("WEB-INF")
              ? Walk.parentOf(folder)
              : folder;
      root = sourceRoot != null && folder.startsWith(sourceRoot) ? sourceRoot : unpackaged;
    }
    while (!root.equals(path) && isShared(root)) {
      root = root.resolve(path.getName(root.getNameCount()));
    }
    return root;
  }

  /** The folder above src/main/java and its like, which also holds the resources. */
  private static @Nullable Path conventionalRoot(Path folder) {
    for (Path path = folder; path != null; path = path.getParent()) {
      Path set = Walk.parentOf(path);
      if (path.endsWith("src")
          && path.equals(folder)
          && Files.isDirectory(path.resolve("main/java"))) {
        return set;
      }
      if (path.endsWith("src/main") && path.equals(folder)) {
        return Walk.parentOf(set);
      }
      if (Area.isConventionalSet(set)) {
        boolean resources =
            path.endsWith("main/resources") && PackageFolders.sourceRootOf(folder) == null;
        if (path.endsWith("java") || resources) {
          return Walk.parentOf(Walk.parentOf(set));
        }
        if (path.endsWith("resources")) {
          return null;
        }
      }
    }
    return null;
  }

  /** Folders that hold everybody's files, where a build file is a stray one. */
  private static boolean isShared(Path folder) {
    String name = folder.toString();
    String parent = Walk.parentOf(folder).toString();
    return folder.getParent() == null
        || List.of("/tmp", "/var/tmp", "/private/tmp", "/home", "/Users", "/root").contains(name)
        || parent.equals("/home")
        || parent.equals("/Users")
        || name.equals(System.getProperty("user.home"))
        || name.equals(new File(System.getProperty("java.io.tmpdir", "")).getPath());
  }
}
