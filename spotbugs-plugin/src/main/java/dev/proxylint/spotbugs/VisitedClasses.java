package dev.proxylint.spotbugs;

import dev.proxylint.api.Member;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The classes that SpotBugs was asked to analyse. Bugs are reported on no others. */
final class VisitedClasses {
  private final SortedMap<String, CompiledClass> byName = new TreeMap<>();
  private final Map<String, List<CompiledClass>> bySourceFile = new HashMap<>();

  void add(CompiledClass type) {
    byName.put(type.name(), type);
    if (type.sourceFile().endsWith(".java")) {
      bySourceFile.computeIfAbsent(type.sourceFile(), key -> new ArrayList<>()).add(type);
    }
  }

  /** By name. */
  Collection<CompiledClass> all() {
    return byName.values();
  }

  /** Whether this may be the source of one of the classes. Its folder need not be its package. */
  boolean isSource(Path file) {
    return bySourceFile.containsKey(String.valueOf(file.getFileName()));
  }

  /** The first top-level class of a source file. */
  Optional<CompiledClass> from(Path file) {
    return bySourceFile.getOrDefault(String.valueOf(file.getFileName()), List.of()).stream()
        .filter(type -> file.endsWith(type.sourcePath()))
        .min((a, b) -> a.name().compareTo(b.name()));
  }

  /** The class that declares a member; for an anonymous or local class, each that it may be. */
  List<CompiledClass> declaring(Member member) {
    String type = member.type();
    if (isUnnamed(member)) {
      // The compiler numbers these classes, and ':' sorts just after the digits.
      return List.copyOf(byName.subMap(type + "0", type + ":").values());
    }
    return Optional.ofNullable(byName.get(type)).stream().toList();
  }

  static boolean isUnnamed(Member member) {
    return member.type().endsWith("$");
  }
}
