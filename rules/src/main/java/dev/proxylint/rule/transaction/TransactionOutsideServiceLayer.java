package dev.proxylint.rule.transaction;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Layer;
import dev.proxylint.container.Transaction;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.Context;
import dev.proxylint.flow.Routine;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.rule.Draft;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.LinkedHashMap;
import java.util.Map;

/** A transaction starts in a controller or in a hand-written repository. */
final class TransactionOutsideServiceLayer implements Rule.OnClass {
  /** More boundaries than this in a controller are its habit. */
  private static final int FEW = 2;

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
    Map<Routine, Advice> misplaced = new LinkedHashMap<>();
    for (JavaMethod method : type.members().declared()) {
      Routine routine = app.graph().routine(type, method);
      Advice boundary = routine.boundary();
      if (boundary == null || !isMisplaced(app, routine, boundary, layer)) {
        continue;
      }
      if (boundary.basis() == Advice.Basis.CLASS) {
        report(type, boundary, layer, findings);
      } else {
        misplaced.put(routine, boundary);
      }
    }
    // A habit is one finding. In a repository, boundaries that only join their callers' are one.
    Draft habit = null;
    for (Map.Entry<Routine, Advice> each : misplaced.entrySet()) {
      JavaMethod method = each.getKey().method();
      boolean habitual =
          layer == Layer.CONTROLLER
              ? misplaced.size() > FEW
              : !app.transactions().entering(each.getKey()).shows(Context::isNone);
      if (habitual && habit != null) {
        habit.because(each.getValue().site(), "so does " + method.display());
      } else {
        Draft finding = report(method, each.getValue(), layer, findings);
        habit = habitual ? finding : habit;
      }
    }
  }

  /** A repository's method may need a transaction only to have a session, or to survive a throw. */
  private static boolean isMisplaced(
      Application app, Routine routine, Advice boundary, Layer layer) {
    Transaction transaction = boundary.transaction();
    return transaction != null
        && transaction.propagation().begins()
        && boundary.basis() != Advice.Basis.POINTCUT
        && (layer == Layer.CONTROLLER
            || boundary.basis() == Advice.Basis.CLASS
            || (!transaction.readOnly()
                && transaction.rollback().notOn().isEmpty()
                && app.effects()
                    .of(routine)
                    .shows(access -> access.writes() && !access.onlyFlushes())));
  }

  private static Draft report(Element on, Advice boundary, Layer layer, Findings findings) {
    boolean isController = layer == Layer.CONTROLLER;
    return findings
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
