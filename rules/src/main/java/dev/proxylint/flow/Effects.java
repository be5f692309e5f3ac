package dev.proxylint.flow;

import dev.proxylint.api.Related;
import dev.proxylint.model.Code;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What calls do to the database, followed to any depth on the same thread. */
public final class Effects {
  private final Reach<Access> reach = new Reach<>(Effects::define);

  Effects() {}

  /** What the body of a routine reads and writes. */
  public Map<Access, Trail> of(Routine routine) {
    return reach.of(routine);
  }

  /** What one call or lambda of a routine reads and writes, with the callbacks that it runs. */
  public Map<Access, Trail> at(Routine routine, Code node) {
    return reach.evaluate(
        sink -> {
          if (node instanceof Code.Invocation invocation) {
            direct(routine.at(invocation), sink);
            routine.at(invocation).edges().forEach(edge -> follow(edge, sink));
          }
          for (Edge edge : routine.handovers()) {
            if (edge.at() == node) {
              follow(edge, sink);
            }
          }
        });
  }

  /** The trail to the nearest of some accesses that fits, or null. */
  public static @Nullable Trail first(Map<Access, Trail> accesses, Predicate<Access> wanted) {
    for (Map.Entry<Access, Trail> entry : accesses.entrySet()) {
      if (wanted.test(entry.getKey())) {
        return entry.getValue();
      }
    }
    return null;
  }

  private static void define(Routine routine, Reach.Sink<Access> sink) {
    routine.calls().forEach(call -> direct(call, sink));
    routine.edges().forEach(edge -> follow(edge, sink));
  }

  private static void direct(CallSite call, Reach.Sink<Access> sink) {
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
                              : "() reads the database"))));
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

  /**
   * Whether a routine writes, or hands its work to an interface that nothing in view implements.
   */
  public boolean mayWrite(Routine routine) {
    return of(routine).isEmpty()
        ? routine.calls().stream()
            .anyMatch(
                call ->
                    call.edges().isEmpty()
                        && call.callee().receiver().raw().isInView()
                        && call.callee().receiver().raw().isInterface()
                        && call.routine()
                            .self()
                            .program()
                            .subtypes(call.callee().receiver().raw())
                            .isEmpty())
        : first(of(routine), Access::isJoinedWrite) != null;
  }
}
