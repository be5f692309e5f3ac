package dev.proxylint.rule.transaction;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Container;
import dev.proxylint.container.Interception;
import dev.proxylint.flow.Access;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Handlers;
import dev.proxylint.flow.Routine;
import dev.proxylint.flow.Thrown;
import dev.proxylint.flow.Trail;
import dev.proxylint.model.Code;
import dev.proxylint.model.Variable;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An exception is caught after it has already doomed the transaction. */
final class SwallowedRollback implements Rule.OnClass {

  @Override
  public RuleId id() {
    return RuleId.SWALLOWED_ROLLBACK;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    Container container = app.containers().of(type);
    if (container == null || container.interception().doom(type) == Interception.Doom.NEVER) {
      return;
    }
    for (Routine top : app.graph().routinesOf(type)) {
      for (Routine routine : top.method().mayCatch() ? top.withClosures() : List.<Routine>of()) {
        // One handler is one cause, however many calls it guards.
        Map<Variable, Boolean> open = new HashMap<>();
        for (CallSite call : routine.calls()) {
          for (Code.Catch handler : Handlers.around(routine, call.invocation())) {
            if (open.computeIfAbsent(
                    handler.variable(), key -> goesOn(app, container, routine, handler))
                && check(app, container, call, handler, findings)) {
              open.put(handler.variable(), false);
            }
          }
        }
      }
    }
  }

  private static boolean check(
      Application app, Container container, CallSite call, Code.Catch handler, Findings findings) {
    boolean quiet = isQuiet(container, call.routine());
    Trail failure =
        app.exceptions().caught(call, handler, false, Thrown::dooming).values().stream()
            .findFirst()
            .orElse(null);
    Trail path =
        failure == null || (quiet && !losesOtherWrites(app, call, handler))
            ? null
            : app.transactions()
                .at(call)
                .first(
                    context ->
                        context.isActive()
                            && call.edges().stream()
                                .map(edge -> edge.to().transaction())
                                .allMatch(inner -> inner == null || context.isActiveFor(inner)));
    if (failure != null && path != null) {
      findings
          .at(
              call.site(),
              "catching a failure of " + call.name() + "() will not save the transaction")
          .label("its exception marks the transaction rollback-only")
          .along(path.inward())
          .along(failure.outward())
          .because(handler.variable().site(), "caught here, too late")
          .note("the work goes on, but " + container.wording().doomedCommit())
          .advise(
              "run the call in a transaction of its own (REQUIRES_NEW), check before calling, or let the exception out");
    }
    return path != null;
  }

  /** Where a doomed transaction ends quietly, a handler that returns gets what it wants. */
  private static boolean goesOn(
      Application app, Container container, Routine routine, Code.Catch handler) {
    return !(isQuiet(container, routine) && Handlers.returns(routine, handler))
        && (Handlers.retries(routine, handler)
            || (Handlers.swallows(routine, handler)
                && !Handlers.defers(app.graph(), routine, handler)));
  }

  private static boolean isQuiet(Container container, Routine routine) {
    return container.interception().doom(routine.top().self()) == Interception.Doom.QUIET;
  }

  /** Whether the routine writes outside the guarded block, or goes through it again. */
  private static boolean losesOtherWrites(Application app, CallSite call, Code.Catch handler) {
    Routine routine = call.routine();
    Body body = routine.body();
    Code attempt = Objects.requireNonNull(body.parent(handler));
    boolean repeats =
        body.all(Code.Loop.class).stream().anyMatch(loop -> body.isWithin(attempt, loop));
    return routine.calls().stream()
        .filter(
            other ->
                repeats
                    || !body.isWithin(other.invocation(), attempt)
                    || body.isWithin(other.invocation(), handler))
        .anyMatch(
            other -> app.effects().at(routine, other.invocation()).shows(Access::isJoinedWrite));
  }
}
