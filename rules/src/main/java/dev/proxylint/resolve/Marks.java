package dev.proxylint.resolve;

import dev.proxylint.model.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The annotations on a declaration, and the annotations on those. */
public final class Marks {
  public static final Marks NONE = new Marks(List.of(), null);

  private final List<Mark> direct;
  private @Nullable List<Mark> merged;

  Marks(List<Annotation> written, @Nullable Scope scope) {
    direct = written.isEmpty() ? List.of() : new ArrayList<>(written.size());
    for (Annotation annotation : written) {
      direct.add(new Mark(annotation, Objects.requireNonNull(scope), null));
    }
  }

  /** Those that are written on the declaration. */
  public List<Mark> direct() {
    return direct;
  }

  public Optional<Mark> direct(String type) {
    return first(direct, type);
  }

  /** Whether this annotation is written on the declaration. */
  public boolean has(String type) {
    return direct(type).isPresent();
  }

  /** The written ones, then their meta-annotations, nearest first, as reflection would see them. */
  public List<Mark> merged() {
    if (merged == null) {
      merged = direct.isEmpty() ? direct : merge();
    }
    return merged;
  }

  /** The nearest annotation of a type, written or composed. */
  public Optional<Mark> find(String type) {
    return first(merged(), type);
  }

  /** The nearest annotation of any of these types. */
  public Optional<Mark> find(Collection<String> types) {
    for (Mark mark : merged()) {
      for (String key : mark.type().keys()) {
        if (types.contains(key)) {
          return Optional.of(mark);
        }
      }
    }
    return Optional.empty();
  }

  private List<Mark> merge() {
    List<Mark> all = new ArrayList<>(direct);
    all.removeIf(mark -> !mark.isVisibleAtRunTime());
    Set<JavaClass> expanded = new HashSet<>();
    for (int i = 0; i < all.size(); i++) {
      Mark carrier = all.get(i);
      if (!carrier.type().name().startsWith("java.") && expanded.add(carrier.type())) {
        for (Annotation meta : carrier.type().decl().annotations()) {
          Mark mark = new Mark(meta, carrier.type().scope(), carrier);
          if (mark.isVisibleAtRunTime()) {
            all.add(mark);
          }
        }
      }
    }
    return all;
  }

  private static Optional<Mark> first(List<Mark> marks, String type) {
    for (Mark mark : marks) {
      if (mark.is(type)) {
        return Optional.of(mark);
      }
    }
    return Optional.empty();
  }
}
