package dev.proxylint.rule.scope;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Container;
import dev.proxylint.flow.Application;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.List;

/** A scope annotation that the container ignores or refuses. */
final class IneffectiveScope implements Rule.OnClass {
  @Override
  public RuleId id() {
    return RuleId.INEFFECTIVE_SCOPE;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    Container owner = app.containers().of(type);
    for (Container container : owner != null ? List.of(owner) : app.containers().around(type)) {
      container.ineffectiveScopes(type).forEach(findings::of);
    }
  }
}
