package dev.proxylint.rule.transaction;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Container;
import dev.proxylint.container.Interception;
import dev.proxylint.flow.Access;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Context;
import dev.proxylint.flow.Effects;
import dev.proxylint.flow.Handlers;
import dev.proxylint.flow.Routine;
import dev.proxylint.flow.Trail;
import dev.proxylint.flow.Transactions;
import dev.proxylint.model.Code;
import dev.proxylint.model.Variable;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** An exception is caught after it has already doomed the transaction. */
final class SwallowedRollback implements Rule.OnClass {
  /** A handler for everything was not written for a throw that lies deeper than this. */
  private static final int MAX_CALLS_TO_THROW = 4;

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
        Set<Variable> reported = new HashSet<>();
        for (CallSite call : routine.calls()) {
          for (Code.Catch handler : Handlers.around(routine, call.invocation())) {
            if (!reported.contains(handler.variable())
                && check(app, container, call, handler, findings)) {
              reported.add(handler.variable());
            }
          }
        }
      }
    }
  }

  private static boolean check(
      Application app, Container container, CallSite call, Code.Catch handler, Findings findings) {
    Routine routine = call.routine();
    // Where a doomed transaction ends quietly, a handler that gives up gets what it wants.
    boolean quiet = container.interception().doom(routine.top().self()) == Interception.Doom.QUIET;
    if ((quiet && Handlers.returns(routine, handler))
        || !Handlers.swallows(routine, handler)
        || Handlers.defers(routine, handler)) {
      return false;
    }
    Trail failure =
        app.exceptions().caught(call, handler).entrySet().stream()
            .filter(
                caught ->
                    caught.getKey().dooming()
                        && (!Handlers.isBroad(handler)
                            || caught.getValue().length() <= MAX_CALLS_TO_THROW))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(null);
    Trail path =
        failure == null || (quiet && !losesOtherWrites(app, call, handler))
            ? null
            : Transactions.first(app.transactions().at(call), Context::isActive);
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
            other ->
                Effects.first(app.effects().at(routine, other.invocation()), Access::isJoinedWrite)
                    != null);
  }
}
