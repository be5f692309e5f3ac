package dev.proxylint.container;

import dev.proxylint.resolve.JavaClass;
import java.util.List;
import java.util.Set;

/** One kind of container. The rules know containers through this interface alone. */
public interface Container {
  Wording wording();

  /** The simple names of the annotations that can make a class matter to it. */
  Set<String> vocabulary();

  /** Whether it runs the code of a module, as far as build files and imports tell. */
  boolean runs(Platform module);

  Wiring wiring();

  Interception interception();

  Idioms idioms();

  /** Scope annotations on a class and its members that it ignores or refuses. */
  List<Defect> ineffectiveScopes(JavaClass type);

  /** Transaction annotations on a class and its members that it ignores or does not support. */
  default List<Defect> foreignTransactions(JavaClass type) {
    return List.of();
  }

  /** What it has made of a module, for a verbose run. */
  default String describe(Platform module) {
    return wording().name();
  }
}
