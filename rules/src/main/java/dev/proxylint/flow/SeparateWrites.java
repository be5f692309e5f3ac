package dev.proxylint.flow;

import dev.proxylint.container.Layer;
import dev.proxylint.model.Code;
import dev.proxylint.model.Site;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Uses;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds two writes of one routine, of which the first is left over if the second fails. */
public final class SeparateWrites {
  private static final Pattern REPEATABLE = Pattern.compile("update[A-Z].*|(delete|remove).*");
  private static final Pattern FOR_EACH = Pattern.compile("forEach.*|map|peek");
  private static final int WRITTEN = 1;

  private final Application app;
  private final Routine routine;
  private final List<Write> writes = new ArrayList<>();

  /**
   * A call that writes.
   *
   * @param leftOver a write of it that is wrong without those after it, if it has one
   */
  private record Write(CallSite call, Trail trail, @Nullable Trail leftOver) {}

  private SeparateWrites(Application app, Routine routine) {
    this.app = app;
    this.routine = routine;
  }

  /**
   * Writes that belong together.
   *
   * @param writes the two, or one that a loop repeats
   * @param itemByItem whether one of them is made for each item of a loop
   */
  public record Split(List<Trail> writes, boolean itemByItem) {}

  /** The first split in a routine, or null. */
  public static @Nullable Split in(Application app, Routine routine) {
    if (!app.steps().mayBeSeveralIn(routine)) {
      return null;
    }
    SeparateWrites found = new SeparateWrites(app, routine);
    routine.calls().forEach(found::add);
    return found.writes.stream()
        .map(found::endingIn)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private void add(CallSite call) {
    if ((!app.steps().mayWrite(call) && routine.handoversAt(call.invocation()).isEmpty())
        || call.isInOwnTransaction()) {
      return;
    }
    // A loop over a transactional method means one transaction for each item.
    boolean repeated = isRepeated(call);
    Predicate<Access> separate =
        access ->
            access.isJoinedWrite()
                && !(repeated && access.demarcated() == Access.Demarcation.PROJECT);
    Evidence<Access> made =
        app.effects()
            .stepAt(call)
            .along(path -> path.stream().noneMatch(SeparateWrites::isBestEffort));
    Trail trail = made.first(separate);
    if (trail != null) {
      writes.add(new Write(call, trail, made.along(this::mayBeLeftOver).first(separate)));
    }
  }

  private @Nullable Split endingIn(Write second) {
    Code at = second.call.invocation();
    Body body = routine.body();
    // What is written after a failure records that failure, and is meant to stand alone.
    if (body.all(Code.Catch.class).stream().anyMatch(handler -> body.isWithin(at, handler))) {
      return null;
    }
    Set<Code> fruitless = Conditions.fruitlessBefore(body, at);
    for (Write first : writes) {
      Trail leftOver = first.leftOver;
      if (leftOver != null
          && !fruitless.contains(first.call.invocation())
          && (first == second ? isHarmedByRepeat(first) : belongTogether(first.call, second.call))
          && ((first == second && isForEach(first.call))
              || precedes(first.call.invocation(), at))) {
        return new Split(
            first == second ? List.of(leftOver) : List.of(leftOver, second.trail),
            isRepeated(first.call) || isRepeated(second.call));
      }
    }
    return null;
  }

  private boolean precedes(Code first, Code second) {
    return new Paths(routine.code(), (state, node) -> node == first ? WRITTEN : state, call -> true)
        .reaches(second, WRITTEN);
  }

  /** A loop that updates, deletes or fills in what is missing can simply be run again. */
  private static boolean isHarmedByRepeat(Write write) {
    Point end = Objects.requireNonNull(write.trail.end().point());
    return !REPEATABLE.matcher(write.call.name()).matches()
        && !REPEATABLE.matcher(Uses.nameOf((Code.Invocation) end.code())).matches()
        && misses(write.call.point()).isEmpty();
  }

  private static boolean belongTogether(CallSite first, CallSite second) {
    return misses(second.point()).containsAll(misses(first.point()))
        && !(isChore(first) && isChore(second) && !first.name().equals(second.name()));
  }

  private static boolean isRepeated(CallSite call) {
    return isForEach(call) || Conditions.isInLoop(call.body(), call.invocation());
  }

  /** One of a list of jobs that share nothing. */
  private static boolean isChore(CallSite call) {
    return call.access() == null
        && (call.target() == null || call.target() instanceof Code.This)
        && call.arguments().stream().noneMatch(argument -> mentionsVariable(argument));
  }

  private static boolean mentionsVariable(Code value) {
    return value instanceof Code.Local
        || value.parts().stream().anyMatch(SeparateWrites::mentionsVariable);
  }

  /**
   * A row that a called method makes only if it is missing is found again on the next try. And what
   * another service gives to a third is complete by itself.
   */
  private boolean mayBeLeftOver(List<Point> path) {
    return path.stream()
            .skip(1)
            .allMatch(point -> misses(point).isEmpty() || point.routine().isLambda())
        && path.stream()
                .map(point -> point.routine().top().self())
                .distinct()
                .filter(type -> type != routine.self() && Layer.isDeclaredService(type))
                .count()
            < 2;
  }

  /** The look-ups that have found nothing if a point is reached, where finding is no error. */
  private static Set<Site> misses(Point point) {
    Set<Site> lookups = new HashSet<>();
    for (Conditions.Outcome outcome : Conditions.before(point.body(), point.code())) {
      Code missing = outcome.enforced() ? null : Conditions.missingAfter(outcome);
      for (Code origin : missing == null ? List.<Code>of() : point.body().origins(missing)) {
        if (origin instanceof Code.Call lookup && !lookup.arguments().isEmpty()) {
          lookups.add(lookup.site());
        }
      }
    }
    return lookups;
  }

  /** A write whose failure is swallowed is meant to stand or fall alone. */
  private static boolean isBestEffort(Point point) {
    return Handlers.around(point.routine(), point.code()).stream()
        .anyMatch(
            handler ->
                Handlers.takesAnything(point.routine(), handler)
                    && Handlers.swallows(point.routine(), handler));
  }

  private static boolean isForEach(CallSite call) {
    return call.role() == LibraryCall.Role.INLINE
        && FOR_EACH.matcher(call.name()).matches()
        && !call.callee().receiver().raw().is("java.util.Optional");
  }
}
