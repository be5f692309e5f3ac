package dev.proxylint.read.project;

import dev.proxylint.model.BuildModule;
import dev.proxylint.read.build.DeclaredModule;
import dev.proxylint.read.project.ProjectReader.Inputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The modules in view: which one a file belongs to, and whether its build sets the file aside. */
final class Modules {
  private enum Use {
    SOURCES,
    RESOURCES,
    SKIPPED
  }

  private final Inputs inputs;
  private final Map<Path, BuildModule> byDirectory = new TreeMap<>();
  private final Map<Path, Use> uses = new HashMap<>();
  private final Map<Path, Path> owners = new HashMap<>();
  private final Set<Path> sourceFolders = new HashSet<>();
  private final Map<Path, Boolean> compilesAny = new HashMap<>();
  private final Set<Path> named;
  private @Nullable Path lastFolder;
  private @Nullable Path lastOwner;

  Modules(Inputs inputs, List<DeclaredModule> declared) {
    this.inputs = inputs;
    this.named = new HashSet<>(inputs.named());
    for (DeclaredModule module : declared) {
      byDirectory.putIfAbsent(module.module().directory(), module.module());
    }
    for (BuildModule resolved : inputs.resolved()) {
      byDirectory.put(resolved.directory(), withLibrariesOf(resolved));
      compilesAny.put(resolved.directory(), true);
    }
    for (Path directory : byDirectory.keySet()) {
      owners.put(directory, directory);
    }
    for (DeclaredModule module : declared) {
      Path directory = module.module().directory();
      mark(directory, module.resources(), Use.RESOURCES);
      mark(directory, inputs.includeTests() ? List.of() : module.tests(), Use.SKIPPED);
      mark(directory, module.outputs(), Use.SKIPPED);
    }
    for (DeclaredModule module : declared) {
      Path directory = module.module().directory();
      uses.put(directory, Use.SOURCES);
      uses.put(directory.resolve("src/main/java"), Use.SOURCES);
      for (Path folder : module.sources()) {
        uses.put(folder, Use.SOURCES);
        owners.putIfAbsent(folder, directory);
        sourceFolders.add(folder);
      }
    }
    for (Path folder : inputs.sourceRoots()) {
      uses.put(folder, Use.SOURCES);
      sourceFolders.add(folder);
    }
  }

  /** All the modules. Call it last, when each file has been given its owner. */
  List<BuildModule> all() {
    List<BuildModule> modules = new ArrayList<>();
    for (BuildModule module : byDirectory.values()) {
      Set<Path> inView = new TreeSet<>(module.dependsOn());
      boolean complete = !inView.retainAll(byDirectory.keySet());
      // If the build compiles none of the files, it says little about what they use.
      complete &= compilesAny.getOrDefault(module.directory(), true);
      modules.add(
          complete
              ? module
              : new BuildModule(
                  module.directory(),
                  module.name(),
                  Collections.unmodifiableSet(inView),
                  module.libraries(),
                  module.platforms(),
                  false,
                  module.encoding()));
    }
    return List.copyOf(modules);
  }

  /** Whether a build declares the file to be test code, output or, if it is Java, a resource. */
  boolean setsAside(Path file, boolean java) {
    for (Path path = file; path != null && !named.contains(path); path = path.getParent()) {
      Use use = uses.get(path);
      if (use != null) {
        return use == Use.SKIPPED || (java && use == Use.RESOURCES);
      }
    }
    return false;
  }

  /** The directory of the module that holds a file. One is made if no build covers it. */
  Path ownerOf(Path file, boolean java) {
    Path folder = Walk.parentOf(file);
    Path owner = folder.equals(lastFolder) && lastOwner != null ? lastOwner : findOwner(folder);
    lastFolder = folder;
    lastOwner = owner;
    if (java && !compilesAny.getOrDefault(owner, false)) {
      boolean first = !compilesAny.containsKey(owner);
      compilesAny.put(
          owner,
          isSourceFolder(folder, owner)
              || (first && owner.equals(PackageFolders.sourceRootOf(file))));
    }
    return owner;
  }

  private Path findOwner(Path folder) {
    Path root = null;
    for (Path path = folder; path != null; path = path.getParent()) {
      Path owner = owners.get(path);
      // A root is a project of its own, unless it is just a part of the module's sources.
      if (owner != null && (root == null || isSourceFolder(folder, owner))) {
        return owner;
      }
      root = root == null && inputs.roots().contains(path) ? path : root;
    }
    for (Path sourceRoot : inputs.sourceRoots()) {
      root = root == null && folder.startsWith(sourceRoot) ? sourceRoot : root;
    }
    Path directory = root == null ? folder : root;
    byDirectory.putIfAbsent(
        directory, new BuildModule(directory, "", Set.of(), List.of(), List.of(), false, null));
    return directory;
  }

  private boolean isSourceFolder(Path folder, Path module) {
    for (Path path = folder; path != null; path = path.getParent()) {
      if (sourceFolders.contains(path)) {
        return true;
      }
    }
    return folder.startsWith(module.resolve("src"))
        && !folder.startsWith(module.resolve("src/test/resources"));
  }

  /** Builds also name the whole of src, or a Java source root, as resources or tests. */
  private void mark(Path directory, List<Path> folders, Use use) {
    for (Path folder : folders) {
      boolean holdsMain =
          directory.resolve("src/main/java").startsWith(folder)
              || folder.startsWith(directory.resolve("src/main/java"));
      boolean sharedMain =
          folder.endsWith("src/main/resources") || folder.endsWith("src/main/webapp");
      boolean javaRoot = use == Use.RESOURCES && folder.endsWith("java");
      if (folder.startsWith(directory) && !holdsMain && !sharedMain && !javaRoot) {
        uses.putIfAbsent(folder, use);
      }
    }
  }

  private BuildModule withLibrariesOf(BuildModule resolved) {
    BuildModule guessed = byDirectory.getOrDefault(resolved.directory(), resolved);
    return new BuildModule(
        guessed.directory(),
        guessed.hasBuildFile() ? guessed.name() : DeclaredModule.nameOf(guessed.directory()),
        guessed.dependsOn(),
        resolved.libraries(),
        guessed.platforms(),
        true,
        guessed.encoding());
  }
}
