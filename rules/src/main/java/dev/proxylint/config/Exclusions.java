package dev.proxylint.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** The {@code exclude} list. A record, so that equal files give equal configurations. */
record Exclusions(Path folder, List<PathPattern> patterns) implements Predicate<Path> {
  @Override
  public boolean test(Path path) {
    if (patterns.isEmpty()) {
      return false;
    }
    boolean sameDrive = Objects.equals(path.getRoot(), folder.getRoot());
    List<String> names = new ArrayList<>();
    (sameDrive ? folder.relativize(path) : path).forEach(name -> names.add(name.toString()));
    boolean excluded = false;
    for (PathPattern pattern : patterns) {
      if (pattern.covers(names)) {
        excluded = !pattern.negated();
      }
    }
    return excluded;
  }
}
