package dev.proxylint.flow;

import dev.proxylint.api.Related;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Rollback;
import dev.proxylint.container.Transaction;
import dev.proxylint.model.Code;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Program;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Which exceptions come out of calls, and what they have done to the transaction by then. */
public final class Exceptions {
  private static final int NEAR = 2;

  private final Map<List<Object>, Reach<Thrown>> byHandler = new HashMap<>();
  private final EarlierWrites writes;
  private final Wanted mayCommit;
  private final Reach<Thrown> committing;

  /**
   * The exceptions that a search is for.
   *
   * @param mayLeave whether one of them can come out of a method, judged without its body
   */
  private record Wanted(Predicate<Thrown> fits, Predicate<JavaMethod> mayLeave) {}

  Exceptions(Program program, EarlierWrites writes) {
    this.writes = writes;
    // An application exception may be unchecked, and so undeclared.
    boolean undeclared = program.isAnywhere(Word.ANNOTATION, "ApplicationException");
    mayCommit = new Wanted(Exceptions::mayCommit, method -> undeclared || mayThrowChecked(method));
    committing = new Reach<>(definition(mayCommit, true));
  }

  /** The checked and application exceptions that leave a routine after it has written. */
  public Evidence<Thrown> committing(Routine routine) {
    return committing
        .in(routine)
        .judgedBy(Exceptions::toBeExpected)
        .along(path -> passesWrite(path, 0));
  }

  /** The checked and application exceptions that come out of a call. */
  public Evidence<Thrown> committing(CallSite call) {
    return committing
        .from(sink -> from(call.routine(), call.invocation(), mayCommit, sink))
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
      boolean broad = Handlers.isBroad(handled);
      boolean checked = !broad && handled.hasKnownHierarchy() && Rollback.isChecked(handled);
      Wanted wanted =
          new Wanted(
              thrown -> thrown.mayBeCaughtBy(handled) || handled.isA("jakarta.ejb.EJBException"),
              method -> !checked || mayThrowChecked(method));
      byHandler
          .computeIfAbsent(
              List.of(handled, withWrites),
              key ->
                  broad
                      ? Reach.within(NEAR, definition(wanted, withWrites))
                      : new Reach<>(definition(wanted, withWrites)))
          .from(sink -> from(call.routine(), call.invocation(), wanted, sink))
          .judgedBy(broad && withWrites ? Exceptions::toBeExpected : Course::through)
          .along(path -> !withWrites || passesWrite(path, 1))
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

  private BiConsumer<Routine, Reach.Sink<Thrown>> definition(Wanted wanted, boolean withWrites) {
    return (routine, sink) -> {
      for (Code node : routine.own()) {
        from(routine, node, wanted, new Leaving(routine, node, withWrites, sink));
      }
    };
  }

  /** What one part of a routine throws. */
  private static void from(Routine routine, Code node, Wanted wanted, Reach.Sink<Thrown> sink) {
    if (Handlers.isThrow(node)) {
      Thrown thrown = ThrowStatements.of(routine, (Code.Exit) node);
      if (thrown != null && wanted.fits.test(thrown)) {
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
        if (wanted.fits.test(thrown)) {
          Supplier<String> text = () -> call.name() + "() can throw " + thrown.type().simpleName();
          sink.add(thrown, Trail.of(new Hop(call.site(), Related.Role.EFFECT, text, call.point())));
        }
      }
      call.edges().forEach(edge -> follow(edge, wanted, sink));
      routine.handoversAt(invocation).forEach(edge -> follow(edge, wanted, sink));
    }
  }

  private static void follow(Edge edge, Wanted wanted, Reach.Sink<Thrown> sink) {
    if (edge.to().method().invokesNothing()
        || !(edge.to().isLambda() || wanted.mayLeave.test(edge.to().method()))) {
      return;
    }
    List<Shift> shifts = edge.allShifts();
    if (shifts.stream().anyMatch(shift -> shift.detaches() || shift == Shift.CAUGHT)) {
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

  /** Whether a path to a throw, from one of its points on, comes by a write. A beginning may. */
  private boolean passesWrite(List<Point> path, int from) {
    return path.isEmpty()
        || path.get(path.size() - 1).edge() != null
        || path.stream()
            .skip(from)
            .anyMatch(point -> writes.precede(point.routine(), point.code()));
  }

  private static boolean mayThrowChecked(JavaMethod method) {
    return !method.decl().thrown().isEmpty()
        || method.isInitializer()
        || method.owner().source().has(Word.ANNOTATION, "SneakyThrows");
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
      boolean undone = false;
      for (Code.Catch handler : Handlers.around(routine, node)) {
        if (Handlers.catches(routine, handler, thrown)) {
          Body body = routine.body();
          if (body.readsOf(handler.variable()).stream()
              .noneMatch(read -> Handlers.isThrow(Objects.requireNonNull(body.parent(read))))) {
            return null;
          }
          undone |=
              body.calls("setRollbackOnly").stream().anyMatch(call -> body.isWithin(call, handler));
        }
      }
      boolean afterWrite =
          !undone && (thrown.afterWrite() || (withWrites && writes.mayPrecede(routine, node)));
      return new Thrown(thrown.type(), thrown.general(), afterWrite, thrown.dooming());
    }
  }
}
