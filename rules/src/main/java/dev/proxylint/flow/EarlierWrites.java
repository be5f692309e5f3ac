package dev.proxylint.flow;

import dev.proxylint.model.Code;
import dev.proxylint.resolve.LibraryCall;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a routine has written, in its caller's transaction, by the time it reaches a part. */
public final class EarlierWrites {
  /** A write that lies more calls away is a side effect, such as filling a cache once. */
  private static final int MAX_DISTANCE = 7;

  private static final int WROTE = 1;
  private static final int ROLLBACK_ONLY = 2;

  private final Effects effects;
  private final Map<Routine, Paths> possible = new HashMap<>();
  private final Map<Routine, Paths> feasible = new HashMap<>();

  EarlierWrites(Effects effects) {
    this.effects = effects;
  }

  /** Whether a routine can have written before one of its parts. */
  public boolean precede(Routine routine, Code part) {
    if (!mayPrecede(routine, part)) {
      return false;
    }
    Predicate<Code> writes = node -> at(routine, node) != null;
    Set<Code> fruitless = Conditions.fruitlessBefore(routine.body(), part);
    Paths paths =
        fruitless.isEmpty()
            ? feasible.computeIfAbsent(routine, key -> pathsOf(routine, writes))
            : pathsOf(routine, node -> !fruitless.contains(node) && writes.test(node));
    return paths.reaches(part, WROTE);
  }

  /** The first write that a routine makes. */
  public @Nullable Trail first(Routine routine) {
    return routine.own().stream()
        .map(node -> at(routine, node))
        .filter(Objects::nonNull)
        .min(Comparator.comparing(write -> write.hop().site()))
        .orElse(null);
  }

  /** As {@link #precede}, by any path, feasible or not. That is much quicker to tell. */
  boolean mayPrecede(Routine routine, Code part) {
    Paths paths = possible.get(routine);
    if (paths == null) {
      paths =
          pathsOf(
              routine, node -> isNear(effects.at(routine, node).nearest(Access::isJoinedWrite)));
      possible.put(routine, paths);
    }
    return paths.reaches(part, WROTE);
  }

  private @Nullable Trail at(Routine routine, Code node) {
    Evidence<Access> made = effects.at(routine, node);
    Trail write =
        isNear(made.nearest(Access::isJoinedWrite)) ? made.first(Access::isJoinedWrite) : null;
    return isNear(write) ? write : null;
  }

  private static boolean isNear(@Nullable Trail write) {
    return write != null && write.length() <= MAX_DISTANCE;
  }

  private static Paths pathsOf(Routine routine, Predicate<Code> writes) {
    return new Paths(
        routine.code(),
        (state, node) -> {
          CallSite call = node instanceof Code.Call made ? routine.at(made) : null;
          if (call != null && call.role() == LibraryCall.Role.ROLLBACK_ONLY) {
            return ROLLBACK_ONLY;
          }
          return state == 0 && (writes.test(node) || (call != null && Entities.isChangedBy(call)))
              ? WROTE
              : state;
        },
        call -> true);
  }
}
