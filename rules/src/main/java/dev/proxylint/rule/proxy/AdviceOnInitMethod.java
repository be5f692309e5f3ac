package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Container;
import dev.proxylint.container.Obstacle;
import dev.proxylint.container.Propagation;
import dev.proxylint.container.Transaction;
import dev.proxylint.flow.Access;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.Routine;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;

/** Advice on an init or destroy callback, which is called on the raw instance. */
final class AdviceOnInitMethod implements Rule.OnClass {
  @Override
  public RuleId id() {
    return RuleId.ADVICE_ON_INIT_METHOD;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    Container container = app.containers().of(type);
    if (container == null) {
      return;
    }
    for (JavaMethod method : type.members().effective()) {
      Routine routine = app.graph().routine(type, method);
      for (Advice advice : routine.advice()) {
        Obstacle obstacle = container.interception().obstacle(type, method, advice);
        if (obstacle != null
            && obstacle.outcome() == Obstacle.Outcome.CALLBACK
            && matters(app, routine, advice)) {
          findings
              .at(
                  method.site(),
                  method.display()
                      + " will run without "
                      + advice.name()
                      + ", because "
                      + obstacle.reason())
              .because(advice.site(), "asks for the advice")
              .note(
                  method.display() + " " + routine.entry().phrase() + ", and " + obstacle.effect())
              .advise(obstacle.remedy());
        }
      }
    }
  }

  /** What is said of the whole class matters only if the callback needs a transaction. */
  private static boolean matters(Application app, Routine routine, Advice advice) {
    Transaction wanted = advice.transaction();
    if (wanted != null
        && !wanted.propagation().begins()
        && wanted.propagation() != Propagation.MANDATORY) {
      return false;
    }
    return advice.basis() == Advice.Basis.METHOD
        || (wanted != null
            && routine.calls().stream()
                .anyMatch(
                    call ->
                        app.effects()
                            .at(routine, call.invocation())
                            .shows(
                                access ->
                                    call.self() != null
                                        || access.demarcated() != Access.Demarcation.PROJECT)));
  }
}
