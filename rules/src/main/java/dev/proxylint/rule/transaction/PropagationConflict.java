package dev.proxylint.rule.transaction;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Container;
import dev.proxylint.container.Obstacle;
import dev.proxylint.container.Propagation;
import dev.proxylint.container.Transaction;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Edge;
import dev.proxylint.flow.Routine;
import dev.proxylint.flow.Trail;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A call through the proxy that must throw because of the callee's propagation. */
final class PropagationConflict implements Rule.OnCall {
  private static final Set<Propagation> PICKY =
      EnumSet.of(Propagation.MANDATORY, Propagation.NEVER, Propagation.NESTED);

  @Override
  public RuleId id() {
    return RuleId.PROPAGATION_CONFLICT;
  }

  @Override
  public Set<String> names(Application app) {
    Set<String> names = new HashSet<>();
    for (JavaClass type : app.candidates()) {
      for (JavaMethod method :
          app.containers().of(type) == null ? List.<JavaMethod>of() : type.members().effective()) {
        Transaction wanted = app.graph().routine(type, method).transaction();
        if (wanted != null && PICKY.contains(wanted.propagation())) {
          names.add(method.name());
        }
      }
    }
    return names;
  }

  @Override
  public void check(Application app, CallSite call, Findings findings) {
    for (Edge edge : call.edges()) {
      Routine callee = edge.to();
      Advice boundary = callee.boundary();
      Transaction wanted = callee.transaction();
      Container container = callee.container();
      if (boundary == null
          || wanted == null
          || container == null
          || !PICKY.contains(wanted.propagation())
          || !edge.isIntercepted(boundary)
          || container.interception().obstacle(callee.self(), callee.method(), boundary) != null) {
        continue;
      }
      boolean needsOne = wanted.propagation() == Propagation.MANDATORY;
      Obstacle savepoints =
          wanted.propagation() == Propagation.NESTED
              ? container.interception().refusesSavepoints(callee.self(), wanted)
              : null;
      if ((callee.isAsync() && !needsOne)
          || (wanted.propagation() == Propagation.NESTED && savepoints == null)) {
        continue;
      }
      Trail path =
          app.transactions()
              .at(call)
              .first(
                  context ->
                      needsOne
                          ? context.isNone() || callee.isAsync()
                          : context.isActive()
                              && (context.boundary() == null
                                  || context.boundary().manager().equals(wanted.manager())));
      if (path != null) {
        findings
            .at(
                call.site(),
                callee.display()
                    + " will throw: it is "
                    + wanted.propagation()
                    + ", and is called "
                    + (needsOne ? "with no transaction" : "inside a transaction"))
            .along(path.inward())
            .because(
                boundary.site(),
                needsOne
                    ? "demands a transaction"
                    : savepoints != null ? savepoints.reason() : "forbids a transaction")
            .advise(
                savepoints != null
                    ? savepoints.remedy()
                    : needsOne
                        ? "begin a transaction in the caller"
                        : "call it outside the transaction, or through a NOT_SUPPORTED method");
      }
    }
  }
}
