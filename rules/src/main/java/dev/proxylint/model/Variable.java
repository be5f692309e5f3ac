package dev.proxylint.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parameter or local variable. Each declaration has one, so two are equal only if the same. */
public record Variable(String name, TypeRef type, List<Annotation> annotations, Site site) {
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
