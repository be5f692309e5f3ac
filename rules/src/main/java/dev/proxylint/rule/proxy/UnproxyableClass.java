package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Container;
import dev.proxylint.container.Obstacle;
import dev.proxylint.flow.Application;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.rule.Draft;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;

/** A class needs a proxy and cannot have one. */
final class UnproxyableClass implements Rule.OnClass {
  @Override
  public RuleId id() {
    return RuleId.UNPROXYABLE_CLASS;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    Container container = app.containers().of(type);
    Obstacle obstacle = container == null ? null : container.interception().obstacle(type);
    if (obstacle != null) {
      Draft finding =
          findings
              .at(type.site(), type.display() + " cannot be proxied, because " + obstacle.reason())
              .note(obstacle.effect())
              .advise(obstacle.remedy());
      type.members().effective().stream()
          .flatMap(method -> app.containers().advice(type, method).stream())
          .findFirst()
          .ifPresent(advice -> finding.because(advice.site(), "needs a proxy"));
    }
  }
}
