package dev.proxylint.fix;

import dev.proxylint.container.Container;
import dev.proxylint.container.Entry;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.Edge;
import dev.proxylint.flow.Routine;
import dev.proxylint.resolve.Graphs;
import dev.proxylint.resolve.JavaMethod;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Whether code may run at a moment when the container cannot hand out a bean. */
final class Timing {
  private final Application app;

  Timing(Application app) {
    this.app = app;
  }

  /** Whether it may run while its own bean is being made or destroyed. */
  boolean mayRunOutsideService(Routine routine) {
    // Whoever calls through the proxy has the finished bean.
    return mayRunFor(routine, this::isLifeCycle);
  }

  /** Whether it may run on a thread that serves no request, or not its caller's. */
  boolean mayRunOutsideRequest(Routine routine) {
    return reaching(routine, edge -> true).stream()
        .anyMatch(
            each ->
                isLifeCycle(each)
                    || each.entry() == Entry.BACKGROUND
                    || each.entry() == Entry.DETACHED
                    || each.isAsync()
                    || app.graph().callersOf(each).stream().anyMatch(Edge::movesThread));
  }

  /** Whether it may run as a part of such a routine of the same instance. */
  boolean mayRunFor(Routine routine, Predicate<Routine> wanted) {
    return reaching(routine, edge -> edge.via() != Edge.Via.PROXY).stream().anyMatch(wanted);
  }

  private Set<Routine> reaching(Routine routine, Predicate<Edge> followed) {
    return Graphs.reachable(
        List.of(routine),
        each ->
            Stream.concat(
                    Stream.ofNullable(each.parent()),
                    app.graph().callersOf(each).stream().filter(followed).map(Edge::from))
                .toList());
  }

  private boolean isLifeCycle(Routine routine) {
    JavaMethod method = routine.method();
    Container container = routine.container();
    if (routine.parent() != null || container == null) {
      return routine.parent() == null && method.isInitializer();
    }
    return method.isInitializer()
        || routine.entry().isCallback()
        || container.wiring().injects(method.marks())
        || container.idioms().callsDuringSetUp(routine.self(), method)
        || app.containers().beans(routine.self()).stream()
            .flatMap(bean -> app.containers().injections(bean).stream())
            .anyMatch(point -> point.method() == method);
  }
}
