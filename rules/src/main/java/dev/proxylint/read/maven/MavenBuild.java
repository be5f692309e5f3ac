package dev.proxylint.read.maven;

import dev.proxylint.model.Library;
import dev.proxylint.model.XmlElement;
import dev.proxylint.read.build.DeclaredModule;
import dev.proxylint.read.text.FileCache;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The POMs in view, and how they refer to each other. */
public final class MavenBuild {
  private static final int MAX_PARENTS = 64;

  private final FileCache files;
  private final List<Path> pomFiles;
  private final Map<String, List<Pom>> byArtifact = new HashMap<>();
  private final Map<Path, Lineage> lineages = new HashMap<>();

  public MavenBuild(FileCache files, List<Path> pomFiles) {
    this.files = files;
    this.pomFiles = pomFiles;
    for (Path file : pomFiles) {
      Pom pom = files.get(file, Pom.FORMAT);
      if (pom != null) {
        byArtifact.computeIfAbsent(pom.artifact(), name -> new ArrayList<>()).add(pom);
      }
    }
  }

  /** One module for each POM. With tests, dependencies of test scope link modules too. */
  public List<DeclaredModule> modules(boolean withTests) {
    List<DeclaredModule> modules = new ArrayList<>();
    for (Path file : pomFiles) {
      Pom pom = files.get(file, Pom.FORMAT);
      modules.add(
          pom == null
              ? DeclaredModule.unknown(Objects.requireNonNull(file.getParent()))
              : new MavenModule(this, lineage(pom), withTests).declared());
    }
    return modules;
  }

  /** The folders of the parents that a POM reaches by relative paths. */
  public List<Path> parentsOf(Path pomFile) {
    Pom pom = pomAt(pomFile);
    return pom == null
        ? List.of()
        : lineage(pom).poms().stream().skip(1).map(Pom::directory).toList();
  }

  /** The folders of all the modules that a POM aggregates, at any depth and in any profile. */
  public Set<Path> modulesOf(Path pomFile) {
    Set<Path> folders = new HashSet<>();
    Set<Path> seen = new HashSet<>();
    Deque<Path> open = new ArrayDeque<>(List.of(pomFile));
    while (!open.isEmpty()) {
      Pom pom = pomAt(open.pop());
      if (pom == null || !seen.add(pom.file())) {
        continue;
      }
      List<XmlElement> modules = pom.everywhere("modules", "module");
      modules.addAll(pom.everywhere("subprojects", "subproject"));
      for (XmlElement module : modules) {
        Path file = pomFile(pom, lineage(pom).expand(module.text()));
        if (file != null && file.getParent() != null) {
          folders.add(file.getParent());
          open.push(file);
        }
      }
    }
    return folders;
  }

  Lineage lineage(Pom pom) {
    Lineage known = lineages.get(pom.file());
    if (known != null) {
      return known;
    }
    List<Pom> poms = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    Pom next = pom;
    while (next != null && poms.size() < MAX_PARENTS && seen.add(next.file())) {
      poms.add(next);
      next = parentOf(next);
    }
    Lineage lineage = new Lineage(poms, next != null);
    lineages.put(pom.file(), lineage);
    return lineage;
  }

  /** The POM in view that builds a library. Of several, the same version and then the nearest. */
  @Nullable Pom builderOf(Library library, Pom user) {
    Pom best = null;
    int bestRank = -1;
    for (Pom pom : byArtifact.getOrDefault(library.artifact(), List.of())) {
      Lineage lineage = lineage(pom);
      if (lineage.expand(pom.group()).equals(library.group())) {
        boolean sameVersion = lineage.expand(pom.version()).equals(library.version());
        int rank = (sameVersion ? 1000 : 0) + sharedDepth(pom, user);
        if (rank > bestRank) {
          best = pom;
          bestRank = rank;
        }
      }
    }
    return best;
  }

  private @Nullable Pom parentOf(Pom child) {
    XmlElement parent = child.parent();
    if (parent == null) {
      return null;
    }
    List<XmlElement> paths = Pom.all(parent, "relativePath");
    Pom best = pomAt(pomFile(child, paths.isEmpty() ? ".." : paths.get(0).text()));
    // Maven 4 lets the path stand for the coordinates.
    if (best != null && (Pom.text(parent, "artifactId").isEmpty() || isNamed(best, parent))) {
      return best;
    }
    best = null;
    String version = Pom.text(parent, "version");
    for (Pom pom : byArtifact.getOrDefault(Pom.text(parent, "artifactId"), List.of())) {
      if (isNamed(pom, parent)
          && mayEqual(pom.version(), version)
          && (best == null || sharedDepth(pom, child) > sharedDepth(best, child))) {
        best = pom;
      }
    }
    return best;
  }

  private static boolean isNamed(Pom pom, XmlElement coordinates) {
    return pom.artifact().equals(Pom.text(coordinates, "artifactId"))
        && mayEqual(pom.group(), Pom.text(coordinates, "groupId"));
  }

  private static boolean mayEqual(String one, String other) {
    return one.equals(other) || one.contains("${") || other.contains("${");
  }

  private static int sharedDepth(Pom one, Pom other) {
    Path shared = one.directory();
    while (shared != null && !other.file().startsWith(shared)) {
      shared = shared.getParent();
    }
    return shared == null ? 0 : shared.getNameCount();
  }

  private @Nullable Path pomFile(Pom from, String written) {
    Path path = DeclaredModule.resolve(from.directory(), written);
    return path == null || files.exists(path) ? path : path.resolve("pom.xml");
  }

  private @Nullable Pom pomAt(@Nullable Path file) {
    return file != null && files.exists(file) ? files.get(file, Pom.FORMAT) : null;
  }
}
