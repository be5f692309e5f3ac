package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Bean;
import dev.proxylint.container.Injection;
import dev.proxylint.container.Obstacle;
import dev.proxylint.flow.Application;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;

/** A bean has itself injected in a way that the container refuses. */
final class SelfInjectionCycle implements Rule.OnClass {
  @Override
  public RuleId id() {
    return RuleId.SELF_INJECTION_CYCLE;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    for (Bean bean : app.containers().beans(type)) {
      for (Injection point : app.containers().injections(bean)) {
        boolean isSelf =
            point.type().raw().isInView()
                && type.isA(point.type().raw())
                && point.form() == Injection.Form.DIRECT
                && app.containers().resolve(point).stream().anyMatch(other -> other == bean);
        Obstacle obstacle =
            isSelf && isOwn(bean, point) ? bean.container().wiring().refusesSelf(point) : null;
        if (obstacle != null) {
          findings
              .at(
                  point.site(),
                  type.display()
                      + " cannot have itself injected here, because "
                      + obstacle.reason())
              .note(obstacle.effect())
              .advise(obstacle.remedy());
        }
      }
    }
  }

  /** A factory method that takes its product's type wraps a bean that is not in view. */
  private static boolean isOwn(Bean bean, Injection point) {
    return bean.origin() != Bean.Origin.PRESUMED
        && (point.method() == null || point.method() != bean.factory());
  }
}
