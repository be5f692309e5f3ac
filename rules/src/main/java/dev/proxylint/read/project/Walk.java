package dev.proxylint.read.project;

import dev.proxylint.model.Problem;
import dev.proxylint.read.build.Folders;
import dev.proxylint.read.gradle.GradleBuilds;
import dev.proxylint.read.project.ProjectReader.Inputs;
import dev.proxylint.read.settings.Settings;
import dev.proxylint.read.text.FileCache;
import dev.proxylint.read.text.UnreadableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists the files of interest below the roots. It opens none, but to tell what a folder is. */
final class Walk {
  enum Kind {
    JAVA,
    XML,
    SETTINGS,
    POM,
    GRADLE
  }

  /** A file, by the path under which it is reported and by the one without links. */
  record Found(Path path, Path real, Kind kind, long stamp) {}

  private record Step(Path path, Path real, Area area) {}

  private final Inputs inputs;
  private final Map<Path, Found> byRealPath = new LinkedHashMap<>();
  private final Set<Path> visited = new HashSet<>();
  private final List<Path> realRoots = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Deque<Step> folders = new ArrayDeque<>();
  private final Deque<Step> links = new ArrayDeque<>();
  private final Map<Path, Area> starts = new LinkedHashMap<>();
  private final Map<Path, Found> byPath = new LinkedHashMap<>();

  Walk(Inputs inputs) {
    this.inputs = inputs;
    for (Path root : inputs.roots()) {
      realRoots.add(realPathOf(root));
      starts.put(root, Area.startingAt(root));
    }
    for (Path sourceRoot : inputs.sourceRoots()) {
      starts.put(sourceRoot, Area.PACKAGES);
    }
    for (Path named : inputs.named()) {
      Area area = areaOf(Files.isDirectory(named) ? named : parentOf(named));
      if (area == Area.SKIPPED || area == Area.RESOURCES || !Files.isDirectory(named)) {
        starts.putIfAbsent(named, Area.startingAt(named));
      }
    }
    // The innermost first, so that a folder is read as what it was named for.
    List<Path> ordered = new ArrayList<>(starts.keySet());
    ordered.sort((one, other) -> other.getNameCount() - one.getNameCount());
    for (Path start : ordered) {
      start(start, starts.getOrDefault(start, Area.OPEN));
    }
    // Links come last, so that a file which is also there without one keeps its own path.
    while (!links.isEmpty()) {
      follow(links.remove());
    }
    index();
  }

  static Path parentOf(Path path) {
    return Objects.requireNonNullElse(path.getParent(), path);
  }

  Collection<Found> files() {
    return byPath.values();
  }

  boolean lists(Path file) {
    return byPath.containsKey(file);
  }

  List<Problem> problems() {
    return problems;
  }

  /** The entry that a file would get once it is saved, or null if it would get none. */
  @Nullable Found unsaved(Path file) {
    if (lists(file) || Files.exists(file)) {
      return null;
    }
    Kind kind = kindOf(file, starts.containsKey(file) ? Area.OPEN : areaOf(parentOf(file)));
    return kind == null ? null : new Found(file, file, kind, 0);
  }

  private Area areaOf(Path folder) {
    for (Path start = folder; start != null; start = start.getParent()) {
      Area area = starts.get(start);
      if (area != null) {
        return area.descend(start, folder, inputs.includeTests());
      }
    }
    return Area.SKIPPED;
  }

  private void start(Path path, Area area) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      if (attributes.isDirectory()) {
        walk(new Step(path, realPathOf(path), area));
      } else {
        add(path, realPathOf(path), Area.OPEN, attributes);
      }
    } catch (NoSuchFileException unsavedOrNotYetGenerated) {
      // Whether a missing path is an error is for the caller to say.
    } catch (IOException e) {
      problems.add(UnreadableException.of(path, e).problem());
    }
  }

  private void walk(Step top) {
    folders.push(top);
    while (!folders.isEmpty()) {
      Step folder = folders.pop();
      if (folder.area == Area.SKIPPED || !visited.add(folder.real)) {
        continue;
      }
      try {
        for (Path entry : Folders.entriesOf(folder.path)) {
          visit(entry, folder);
        }
      } catch (IOException e) {
        problems.add(UnreadableException.of(folder.path, e).problem());
      }
    }
  }

  private void visit(Path entry, Step folder) throws IOException {
    BasicFileAttributes attributes;
    try {
      attributes =
          Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    } catch (NoSuchFileException deletedMeanwhile) {
      return;
    }
    Path real = folder.real.equals(folder.path) ? entry : folder.real.resolve(entry.getFileName());
    // Windows shows a junction as a folder that is also "other".
    if (attributes.isSymbolicLink() || (attributes.isDirectory() && attributes.isOther())) {
      links.add(new Step(entry, real, folder.area));
    } else if (attributes.isDirectory()) {
      folders.push(new Step(entry, real, folder.area.enter(entry, inputs.includeTests())));
    } else {
      add(entry, real, folder.area, attributes);
    }
  }

  private void follow(Step link) {
    try {
      Path real = link.path.toRealPath();
      BasicFileAttributes attributes = Files.readAttributes(real, BasicFileAttributes.class);
      if (!attributes.isDirectory()) {
        add(link.path, real, link.area, attributes);
      } else if (!link.real.startsWith(real)
          && realRoots.stream().noneMatch(root -> root.startsWith(real))) {
        walk(new Step(link.path, real, link.area.enter(link.path, inputs.includeTests())));
      }
    } catch (IOException e) {
      if (kindOf(link.path, link.area) == Kind.JAVA) {
        problems.add(UnreadableException.of(link.path, e).problem());
      }
    }
  }

  private void add(Path file, Path real, Area area, BasicFileAttributes attributes) {
    Kind kind = kindOf(file, area);
    if (kind != null) {
      // Modules may share one build file through links, and each is still a module.
      Path identity = kind == Kind.POM || kind == Kind.GRADLE ? file : real;
      byRealPath.putIfAbsent(identity, new Found(file, real, kind, FileCache.stamp(attributes)));
    }
  }

  private @Nullable Kind kindOf(Path file, Area area) {
    String name = String.valueOf(file.getFileName());
    // Editors and macOS leave hidden companions, such as "._Orders.java".
    if (area == Area.SKIPPED || (name.startsWith(".") && !starts.containsKey(file))) {
      return null;
    }
    if (name.endsWith(".java")) {
      return area == Area.RESOURCES ? null : Kind.JAVA;
    }
    boolean builds = area != Area.RESOURCES && area != Area.PACKAGES;
    if (name.equals("pom.xml")) {
      return builds ? Kind.POM : null;
    }
    if (name.endsWith(".xml")) {
      return Kind.XML;
    }
    if (GradleBuilds.isScript(name)) {
      return builds ? Kind.GRADLE : null;
    }
    return Settings.isSettingsFile(file, name) ? Kind.SETTINGS : null;
  }

  /** A file that the user named through a link is listed under that name, or it would go unseen. */
  private void index() {
    Map<Path, Path> aliases = new LinkedHashMap<>();
    for (Path named : inputs.named()) {
      Path real = realPathOf(named);
      if (!real.equals(named)) {
        aliases.put(real, named);
      }
    }
    for (Found file : byRealPath.values()) {
      Found listed = file;
      if (!aliases.isEmpty() && inputs.named().stream().noneMatch(file.path::startsWith)) {
        for (Map.Entry<Path, Path> alias : aliases.entrySet()) {
          if (file.real.startsWith(alias.getKey())) {
            Path path = alias.getValue().resolve(alias.getKey().relativize(file.real));
            listed = new Found(path, file.real, file.kind, file.stamp);
          }
        }
      }
      byPath.put(listed.path, listed);
    }
  }

  private static Path realPathOf(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path;
    }
  }
}
