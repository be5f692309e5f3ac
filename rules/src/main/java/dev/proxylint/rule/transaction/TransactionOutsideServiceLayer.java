package dev.proxylint.rule.transaction;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Layer;
import dev.proxylint.container.Transaction;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.Routine;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;

/** A transaction starts in a controller or in a hand-written repository. */
final class TransactionOutsideServiceLayer implements Rule.OnClass {
  @Override
  public RuleId id() {
    return RuleId.TRANSACTION_OUTSIDE_SERVICE_LAYER;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    Layer layer = Layer.of(type);
    if (type.isInterface() || (layer != Layer.CONTROLLER && layer != Layer.REPOSITORY)) {
      return;
    }
    for (JavaMethod method : type.members().declared()) {
      Routine routine = app.graph().routine(type, method);
      Advice boundary = routine.boundary();
      Transaction transaction = routine.transaction();
      if (boundary == null
          || transaction == null
          || !transaction.propagation().begins()
          || (layer == Layer.REPOSITORY
              && transaction.readOnly()
              && boundary.basis() != Advice.Basis.CLASS)
          || boundary.basis() == Advice.Basis.POINTCUT) {
        continue;
      }
      Element on = boundary.basis() == Advice.Basis.CLASS ? type : method;
      boolean isController = layer == Layer.CONTROLLER;
      findings
          .at(
              on.site(),
              on.display()
                  + " starts a transaction in a "
                  + (isController ? "controller" : "repository"))
          .because(boundary.site(), "asks for it")
          .note(
              isController
                  ? "it holds a connection while the request is handled"
                  : "a caller that forgets its own transaction gets one for each call, with no error")
          .advise(
              isController
                  ? "move the boundary to a service method"
                  : "begin it in the service, and make this one MANDATORY");
    }
  }
}
