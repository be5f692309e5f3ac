package dev.proxylint.flow;

import dev.proxylint.api.Related;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Rollback;
import dev.proxylint.container.Transaction;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.LibraryCall;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Which exceptions come out of calls, and what they have done to the transaction by then. */
public final class Exceptions {
  private static final int NEAR = 2;

  /** A write that lies more calls away is a side effect, such as filling a cache once. */
  private static final int MAX_WRITE_DISTANCE = 7;

  private static final int WROTE = 1;
  private static final int ROLLBACK_ONLY = 2;

  private final Effects effects;
  private final Map<List<Object>, Reach<Thrown>> byHandler = new HashMap<>();
  private final Map<Routine, Paths> writes = new HashMap<>();
  private final Reach<Thrown> committing = new Reach<>(definition(Exceptions::mayCommit, true));

  Exceptions(Effects effects) {
    this.effects = effects;
  }

  /** The checked and application exceptions that leave the body of a routine. */
  public Evidence<Thrown> committing(Routine routine) {
    return committing.in(routine).judgedBy(Exceptions::toBeExpected);
  }

  /** The checked and application exceptions that come out of a call. */
  public Evidence<Thrown> committing(CallSite call) {
    return committing
        .from(sink -> from(call.routine(), call.invocation(), Exceptions::mayCommit, sink))
        .judgedBy(Exceptions::toBeExpected);
  }

  /**
   * The exceptions of a call that a handler catches, before any other does. For a handler that
   * takes everything, only those count that are thrown a few calls away: it was not written for
   * each throw in the depths of the application.
   */
  public Map<Thrown, Trail> caught(
      CallSite call, Code.Catch handler, boolean withWrites, Predicate<Thrown> fits) {
    List<Code.Catch> earlier =
        Handlers.around(call.routine(), call.invocation()).stream()
            .takeWhile(each -> each != handler)
            .toList();
    Map<Thrown, Trail> found = new LinkedHashMap<>();
    for (JavaClass handled : Handlers.typesOf(call.routine(), handler)) {
      // On its way any exception may become the one that an EJB container wraps it in.
      Predicate<Thrown> wanted =
          thrown -> thrown.mayBeCaughtBy(handled) || handled.isA("jakarta.ejb.EJBException");
      boolean broad = Handlers.isBroad(handled);
      byHandler
          .computeIfAbsent(
              List.of(handled, withWrites),
              key ->
                  broad
                      ? Reach.within(NEAR, definition(wanted, withWrites))
                      : new Reach<>(definition(wanted, withWrites)))
          .from(sink -> from(call.routine(), call.invocation(), wanted, sink))
          .judgedBy(broad && withWrites ? Exceptions::toBeExpected : Course::through)
          .all(
              thrown ->
                  thrown.mayBeCaughtBy(handled)
                      && fits.test(thrown)
                      && earlier.stream()
                          .noneMatch(each -> Handlers.catches(call.routine(), each, thrown)))
          .forEach(found::putIfAbsent);
    }
    return found;
  }

  /** The course of a path, unless it leads to another method's guard against corrupt data. */
  private static @Nullable Course toBeExpected(List<Point> path) {
    Course course = Course.through(path);
    return course != null
            && path.size() > 1
            && ThrowStatements.isDefensive(course, path.get(path.size() - 1))
        ? null
        : course;
  }

  /** Whether a routine can have written, in its caller's transaction, before one of its parts. */
  public boolean hasWrittenBefore(Routine routine, Code part) {
    Paths paths = writes.get(routine);
    if (paths == null) {
      boolean writing =
          effects.of(routine).possible().stream()
              .anyMatch(
                  access -> access.isJoinedWrite() || access.store() == LibraryCall.Store.JPA);
      paths =
          new Paths(
              writing ? routine.code() : Code.NOTHING,
              (state, node) -> step(routine, state, node),
              call -> true);
      writes.put(routine, paths);
    }
    if (!paths.reaches(part, WROTE)) {
      return false;
    }
    Set<Code> fruitless = Conditions.fruitlessBefore(routine.body(), part);
    return fruitless.isEmpty()
        || new Paths(
                routine.code(),
                (state, node) -> fruitless.contains(node) ? state : step(routine, state, node),
                call -> true)
            .reaches(part, WROTE);
  }

  /** The first write that a routine makes in its caller's transaction. */
  public @Nullable Trail firstWrite(Routine routine) {
    return routine.own().stream()
        .map(node -> writeAt(routine, node))
        .filter(Objects::nonNull)
        .min(Comparator.comparing(write -> write.hop().site()))
        .orElse(null);
  }

  private @Nullable Trail writeAt(Routine routine, Code node) {
    Trail write = effects.at(routine, node).first(Access::isJoinedWrite);
    return write == null || write.length() > MAX_WRITE_DISTANCE ? null : write;
  }

  private int step(Routine routine, int state, Code node) {
    if (node instanceof Code.Invocation call
        && routine.at(call).role() == LibraryCall.Role.ROLLBACK_ONLY) {
      return ROLLBACK_ONLY;
    }
    return state == 0
            && (writeAt(routine, node) != null
                || (node instanceof Code.Call change && Entities.isChangedBy(routine.at(change))))
        ? WROTE
        : state;
  }

  private BiConsumer<Routine, Reach.Sink<Thrown>> definition(
      Predicate<Thrown> wanted, boolean withWrites) {
    return (routine, sink) -> {
      for (Code node : routine.own()) {
        from(routine, node, wanted, new Leaving(routine, node, withWrites, sink));
      }
    };
  }

  /** What one part of a routine throws. */
  private static void from(
      Routine routine, Code node, Predicate<Thrown> wanted, Reach.Sink<Thrown> sink) {
    if (Handlers.isThrow(node)) {
      Thrown thrown = ThrowStatements.of(routine, (Code.Exit) node);
      if (thrown != null && wanted.test(thrown)) {
        Supplier<String> text = () -> thrown.type().simpleName() + " is thrown here";
        sink.add(
            thrown,
            Trail.of(
                new Hop(
                    ((Code.Exit) node).site(),
                    Related.Role.EFFECT,
                    text,
                    new Point(routine, node, null))));
      }
    } else if (node instanceof Code.Invocation invocation) {
      CallSite call = routine.at(invocation);
      for (Thrown thrown : CallFailures.of(call)) {
        if (wanted.test(thrown)) {
          Supplier<String> text = () -> call.name() + "() can throw " + thrown.type().simpleName();
          sink.add(thrown, Trail.of(new Hop(call.site(), Related.Role.EFFECT, text, call.point())));
        }
      }
      call.edges().forEach(edge -> follow(edge, sink));
      routine.handoversAt(invocation).forEach(edge -> follow(edge, sink));
    }
  }

  private static void follow(Edge edge, Reach.Sink<Thrown> sink) {
    List<Shift> shifts = edge.allShifts();
    if (edge.to().method().invokesNothing()
        || shifts.stream().anyMatch(shift -> shift.detaches() || shift == Shift.CAUGHT)) {
      return;
    }
    Advice advice = edge.to().boundary();
    boolean intercepted =
        advice == null ? edge.via() == Edge.Via.CALLBACK : edge.isIntercepted(advice);
    // A database library translates what its callback throws.
    boolean unchecked =
        edge.via() == Edge.Via.CALLBACK
            && edge.at() instanceof Code.Invocation at
            && edge.from().at(at).access() != null;
    sink.inherit(
        edge.to(),
        edge.hop(),
        thrown ->
            unchecked && Rollback.isChecked(thrown.type())
                ? null
                : across(thrown, shifts, intercepted));
  }

  /** An exception after it has passed some boundaries, from the inside out. */
  private static Thrown across(Thrown inside, List<Shift> shifts, boolean intercepted) {
    Thrown thrown = inside;
    for (int i = shifts.size() - 1; i >= 0; i--) {
      Transaction boundary = shifts.get(i).transaction();
      if (boundary == null) {
        continue;
      }
      boolean rollsBack = intercepted && boundary.rollback().rollsBack(thrown.type());
      JavaClass type = thrown.type();
      // An EJB container hands on a system exception wrapped in one of its own.
      if (rollsBack && boundary.rollback().style() == Rollback.Style.EJB && !mayCommit(thrown)) {
        type = type.program().library("jakarta.ejb.EJBTransactionRolledbackException");
      }
      boolean joins = boundary.propagation().joins();
      thrown =
          new Thrown(
              type,
              thrown.general(),
              joins && thrown.afterWrite() && !rollsBack,
              joins && (thrown.dooming() || rollsBack));
    }
    return thrown;
  }

  private static boolean mayCommit(Thrown thrown) {
    return Rollback.isChecked(thrown.type())
        || thrown.type().lineage().stream()
            .anyMatch(type -> type.marks().has("jakarta.ejb.ApplicationException"));
  }

  /** Passes on what gets past the handlers around one part of a routine. */
  private final class Leaving implements Reach.Sink<Thrown> {
    private final Routine routine;
    private final Code node;
    private final boolean withWrites;
    private final Reach.Sink<Thrown> sink;

    Leaving(Routine routine, Code node, boolean withWrites, Reach.Sink<Thrown> sink) {
      this.withWrites = withWrites;
      this.routine = routine;
      this.node = node;
      this.sink = sink;
    }

    @Override
    public void add(Thrown thrown, Trail trail) {
      Thrown left = leave(thrown);
      if (left != null) {
        sink.add(left, trail);
      }
    }

    @Override
    public void inherit(Routine other, Hop hop, Function<Thrown, @Nullable Thrown> change) {
      sink.inherit(other, hop, thrown -> leave(change.apply(thrown)));
    }

    private @Nullable Thrown leave(@Nullable Thrown thrown) {
      if (thrown == null) {
        return null;
      }
      boolean afterWrite = thrown.afterWrite() || (withWrites && hasWrittenBefore(routine, node));
      for (Code.Catch handler : Handlers.around(routine, node)) {
        if (Handlers.catches(routine, handler, thrown)) {
          Body body = routine.body();
          if (body.readsOf(handler.variable()).stream()
              .noneMatch(read -> Handlers.isThrow(Objects.requireNonNull(body.parent(read))))) {
            return null;
          }
          afterWrite &=
              body.calls("setRollbackOnly").stream()
                  .noneMatch(call -> body.isWithin(call, handler));
        }
      }
      return new Thrown(thrown.type(), thrown.general(), afterWrite, thrown.dooming());
    }
  }
}
