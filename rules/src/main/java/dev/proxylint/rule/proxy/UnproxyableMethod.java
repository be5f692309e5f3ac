package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Container;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Obstacle;
import dev.proxylint.container.Transaction;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.Bypass;
import dev.proxylint.flow.Edge;
import dev.proxylint.flow.Fields;
import dev.proxylint.flow.Routine;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.List;
import java.util.Optional;

/** A method that the container cannot intercept, or that breaks because its class is proxied. */
final class UnproxyableMethod implements Rule.OnClass {
  @Override
  public RuleId id() {
    return RuleId.UNPROXYABLE_METHOD;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    Container container = app.containers().of(type);
    if (container == null) {
      return;
    }
    for (JavaMethod method : type.members().effective()) {
      Routine routine = app.graph().routine(type, method);
      if (method.hasCode() && !checkAdvice(app, container, routine, findings)) {
        checkMethod(app, container, routine, findings);
      }
    }
  }

  private static boolean checkAdvice(
      Application app, Container container, Routine routine, Findings findings) {
    JavaMethod method = routine.method();
    for (Advice advice : routine.advice()) {
      Obstacle obstacle = container.interception().obstacle(routine.self(), method, advice);
      if (obstacle == null
          || obstacle.outcome() == Obstacle.Outcome.CALLBACK
          || (advice.basis() != Advice.Basis.METHOD
              && obstacle.outcome() != Obstacle.Outcome.REFUSED)) {
        continue;
      }
      boolean harmless =
          obstacle.outcome() == Obstacle.Outcome.IGNORED && isGivenByCallers(app, routine, advice);
      findings
          .at(
              method.site(),
              advice.name()
                  + " cannot apply to "
                  + method.display()
                  + ", because "
                  + obstacle.reason())
          .because(advice.site(), "asks for the advice")
          .note(
              harmless
                  ? "today all its callers give it the same, so the annotation only misleads"
                  : obstacle.effect())
          .advise(obstacle.remedy())
          .lowerTo(Severity.INFO, harmless);
      return true;
    }
    return false;
  }

  private static void checkMethod(
      Application app, Container container, Routine routine, Findings findings) {
    JavaMethod method = routine.method();
    Obstacle obstacle = container.interception().obstacle(routine.self(), method);
    if (obstacle == null) {
      return;
    }
    if (obstacle.outcome() == Obstacle.Outcome.EMPTY_FIELDS) {
      Optional<JavaField> field =
          new Fields(routine.self())
              .usedOnProxy(method).stream().filter(each -> !isConstant(each)).findFirst();
      if (field.isPresent() && isCalledOnProxy(app, routine)) {
        findings
            .at(
                method.site(),
                method.display()
                    + " will find `"
                    + field.get().name()
                    + "` empty, because "
                    + obstacle.reason())
            .because(field.get().site(), "set in the bean, not in its proxy")
            .note(obstacle.effect())
            .advise(obstacle.remedy());
      }
    } else {
      findings
          .at(method.site(), method.display() + " is refused, because " + obstacle.reason())
          .note(obstacle.effect())
          .advise(obstacle.remedy());
    }
  }

  /** Whether every caller in view already provides what the advice would. */
  private static boolean isGivenByCallers(Application app, Routine routine, Advice advice) {
    List<Edge> callers = app.graph().callersOf(routine);
    Transaction wanted = advice.transaction();
    return !callers.isEmpty()
        && routine.entry() == Entry.NONE
        && callers.stream()
            .allMatch(
                edge ->
                    (wanted != null && edge.at() instanceof Code.Invocation call)
                        ? Bypass.isNeedless(app, edge.from().at(call), wanted)
                        : edge.via() == Edge.Via.SELF
                            && app.guards()
                                .covers(
                                    edge.from(),
                                    own ->
                                        own.identity().equals(advice.identity())
                                            && edge.from().top() != routine));
  }

  private static boolean isCalledOnProxy(Application app, Routine routine) {
    List<Edge> callers = app.graph().callersOf(routine);
    return routine.entry() != Entry.NONE
        || callers.stream().anyMatch(edge -> edge.via() == Edge.Via.PROXY)
        || (callers.isEmpty()
            && routine.method().isPublic()
            && !routine.method().name().startsWith("set"));
  }

  /** The compiler copies a constant into the code that reads it. */
  private static boolean isConstant(JavaField field) {
    return field.isFinal() && field.decl().initializer() instanceof Code.Literal;
  }
}
