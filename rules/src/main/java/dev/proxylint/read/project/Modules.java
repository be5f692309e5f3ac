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
  private final Set<Path> named;

  Modules(Inputs inputs, List<DeclaredModule> declared) {
    this.inputs = inputs;
    this.named = new HashSet<>(inputs.named());
    for (DeclaredModule module : declared) {
      byDirectory.putIfAbsent(module.module().directory(), module.module());
    }
    for (BuildModule resolved : inputs.resolved()) {
      byDirectory.put(resolved.directory(), withLibrariesOf(resolved));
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
      }
    }
    for (Path folder : inputs.sourceRoots()) {
      uses.put(folder, Use.SOURCES);
    }
  }

  List<BuildModule> all() {
    List<BuildModule> modules = new ArrayList<>();
    for (BuildModule module : byDirectory.values()) {
      Set<Path> inView = new TreeSet<>(module.dependsOn());
      boolean complete = !inView.retainAll(byDirectory.keySet());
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

  /** The directory of the module that holds a folder. One is made if no build covers it. */
  Path ownerOf(Path folder) {
    for (Path path = folder; path != null; path = path.getParent()) {
      Path owner = owners.get(path);
      if (owner != null) {
        return owner;
      }
    }
    Path directory = folder;
    for (Path root : inputs.roots()) {
      directory = directory.startsWith(root) ? root : directory;
    }
    if (inputs.roots().stream().noneMatch(folder::startsWith)) {
      for (Path root : inputs.sourceRoots()) {
        directory = directory.startsWith(root) ? root : directory;
      }
    }
    byDirectory.putIfAbsent(
        directory, new BuildModule(directory, "", Set.of(), List.of(), List.of(), false, null));
    return directory;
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
