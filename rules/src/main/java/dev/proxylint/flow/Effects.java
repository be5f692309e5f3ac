package dev.proxylint.flow;

import dev.proxylint.api.Related;
import dev.proxylint.model.Code;
import java.util.List;
import java.util.function.Predicate;

/** What calls do to the database on their own thread. */
public final class Effects {
  private final Reach<Access> all =
      new Reach<>((routine, sink) -> define(routine, call -> true, sink));
  private final Reach<Access> steps =
      Reach.within(Steps.MAX_CALLS - 1, (routine, sink) -> define(routine, Effects::isStep, sink));

  Effects() {}

  /** What the body of a routine reads and writes, at any depth. */
  public Evidence<Access> of(Routine routine) {
    return all.in(routine);
  }

  /** What one call or lambda of a routine reads and writes, with the callbacks that it runs. */
  public Evidence<Access> at(Routine routine, Code node) {
    return all.from(sink -> define(routine, node, sink));
  }

  /** What a call is there to read and write: not what it does in passing, or far below. */
  public Evidence<Access> stepAt(CallSite call) {
    return steps.from(
        isStep(call) ? sink -> define(call.routine(), call.invocation(), sink) : sink -> {});
  }

  /**
   * Whether a routine writes, or hands its work to an interface that nothing in view implements.
   */
  public boolean mayWrite(Routine routine) {
    return all.of(routine).isEmpty()
        ? routine.calls().stream()
            .filter(call -> call.invocation() instanceof Code.Call)
            .map(call -> call.callee().receiver().raw())
            .anyMatch(
                type ->
                    type.isInView()
                        && type.isInterface()
                        && type.program().subtypes(type).isEmpty())
        : of(routine).shows(Access::isJoinedWrite);
  }

  private static boolean isStep(CallSite call) {
    // Code that works on a JDBC connection itself decides there when to commit.
    return call.invocation() instanceof Code.Call
        && Steps.isStep(call.name())
        && !(call.name().startsWith("execute")
            && call.callee().receiver().isA("java.sql.Statement"));
  }

  private static void define(
      Routine routine, Predicate<CallSite> followed, Reach.Sink<Access> sink) {
    if (!routine.method().invokesNothing()) {
      for (CallSite call : routine.calls()) {
        if (followed.test(call)) {
          direct(call, sink);
        }
      }
      routine.handovers().forEach(edge -> follow(edge, sink));
    }
  }

  private static void define(Routine routine, Code node, Reach.Sink<Access> sink) {
    if (node instanceof Code.Invocation invocation) {
      direct(routine.at(invocation), sink);
    }
    routine.handoversAt(node).forEach(edge -> follow(edge, sink));
  }

  private static void direct(CallSite call, Reach.Sink<Access> sink) {
    call.listeners().forEach(edge -> follow(edge, sink));
    call.edges().forEach(edge -> follow(edge, sink));
    Access made = call.access();
    Access access = made == null ? null : made.before(call.shifts());
    if (access != null) {
      sink.add(
          access,
          Trail.of(
              new Hop(
                  call.site(),
                  Related.Role.EFFECT,
                  () ->
                      call.name()
                          + (access.writes()
                              ? "() writes to the database"
                              : "() reads the database"),
                  call.point())));
    }
  }

  private static void follow(Edge edge, Reach.Sink<Access> sink) {
    if (!edge.to().method().invokesNothing()) {
      List<Shift> shifts = edge.allShifts();
      if (shifts.stream().noneMatch(Shift::detaches)) {
        sink.inherit(edge.to(), edge.hop(), access -> access.before(shifts));
      }
    }
  }
}
