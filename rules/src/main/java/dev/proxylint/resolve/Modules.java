package dev.proxylint.resolve;

import dev.proxylint.model.BuildModule;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Which modules see each other, and which run together. Modules go by their directories. */
public final class Modules {
  private final Map<Path, BuildModule> modules = new LinkedHashMap<>();
  private final Map<Path, Set<Path>> dependencies = new HashMap<>();
  private final Map<Path, Set<Path>> deployments = new HashMap<>();

  Modules(List<BuildModule> all) {
    all.forEach(module -> modules.put(module.directory(), module));
  }

  public BuildModule get(Path directory) {
    return Objects.requireNonNull(modules.get(directory));
  }

  /** The module and all that it depends on, nearest first. */
  public Set<Path> seenBy(Path module) {
    return dependencies.computeIfAbsent(
        module,
        start ->
            Graphs.reachable(
                List.of(start),
                each ->
                    get(each).dependsOn().stream().filter(modules::containsKey).sorted().toList()));
  }

  /** Every module that is in some application together with this one, nearest first. */
  public Set<Path> deployedWith(Path module) {
    return deployments.computeIfAbsent(
        module,
        start -> {
          Set<Path> together = new LinkedHashSet<>(seenBy(start));
          for (Path other : modules.keySet()) {
            if (seenBy(other).contains(start)) {
              together.addAll(seenBy(other));
            }
          }
          return together;
        });
  }
}
