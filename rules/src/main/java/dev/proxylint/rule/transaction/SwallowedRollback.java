package dev.proxylint.rule.transaction;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Container;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Context;
import dev.proxylint.flow.Exceptions;
import dev.proxylint.flow.Routine;
import dev.proxylint.flow.Thrown;
import dev.proxylint.flow.Trail;
import dev.proxylint.flow.Transactions;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.List;
import java.util.Map;

/** An exception is caught after it has already doomed the transaction. */
final class SwallowedRollback implements Rule.OnClass {
  @Override
  public RuleId id() {
    return RuleId.SWALLOWED_ROLLBACK;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    Container container = app.containers().of(type);
    if (container == null || !container.interception().failureDoomsTransaction(type)) {
      return;
    }
    for (Routine top : app.graph().routinesOf(type)) {
      for (Routine routine : top.method().mayCatch() ? top.withClosures() : List.<Routine>of()) {
        routine.calls().forEach(call -> check(app, container, call, findings));
      }
    }
  }

  private static void check(
      Application app, Container container, CallSite call, Findings findings) {
    for (Code.Catch handler : Exceptions.handlersAround(call.routine(), call.invocation())) {
      if (!Exceptions.swallows(call.routine(), handler)) {
        continue;
      }
      for (Map.Entry<Thrown, Trail> caught : app.exceptions().caught(call, handler).entrySet()) {
        Trail path =
            caught.getKey().dooming()
                ? Transactions.first(app.transactions().at(call), Context::isActive)
                : null;
        if (path != null) {
          findings
              .at(
                  call.site(),
                  "catching a failure of " + call.name() + "() will not save the transaction")
              .label("its exception marks the transaction rollback-only")
              .along(path.inward())
              .along(caught.getValue().outward())
              .because(handler.variable().site(), "caught here, too late")
              .note("the work goes on, but " + container.wording().doomedCommit())
              .advise(
                  "run the call in a transaction of its own (REQUIRES_NEW), check before calling, or let the exception out");
          return;
        }
      }
    }
  }
}
