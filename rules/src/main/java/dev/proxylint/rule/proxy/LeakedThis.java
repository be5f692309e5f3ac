package dev.proxylint.rule.proxy;

import dev.proxylint.api.Related;
import dev.proxylint.api.RuleId;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Container;
import dev.proxylint.container.Transaction;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.Bypass;
import dev.proxylint.flow.Escapes;
import dev.proxylint.flow.Hop;
import dev.proxylint.flow.Routine;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.List;
import java.util.Objects;

/** An advised bean hands out its raw {@code this}, and an advised method is called on it. */
final class LeakedThis implements Rule.OnClass {
  @Override
  public RuleId id() {
    return RuleId.LEAKED_THIS;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    if (!app.containers().isAdvised(type)) {
      return;
    }
    for (Routine top : app.graph().routinesOf(type)) {
      for (Routine routine : top.method().mayPassThis() ? top.withClosures() : List.<Routine>of()) {
        for (Code.This self : routine.body().all(Code.This.class)) {
          boolean isBean =
              self.qualifier().isEmpty()
                  ? routine.method() == top.method()
                  : routine.method().scope().classNamed(self.qualifier()) == top.method().owner();
          if (isBean && !self.isSuper() && routine.holding(self) == routine) {
            for (Escapes.Arrival use : new Escapes(app, type).callsOn(routine, self)) {
              check(app, type, self, use, findings);
            }
          }
        }
      }
    }
  }

  private static void check(
      Application app, JavaClass type, Code.This self, Escapes.Arrival use, Findings findings) {
    Container container = Objects.requireNonNull(app.containers().of(type));
    for (Advice advice : app.containers().advice(type, use.method())) {
      Transaction wanted = advice.transaction();
      boolean matters =
          wanted == null
              ? advice.basis() == Advice.Basis.METHOD
              : use.call() == null
                  ? wanted.propagation().begins()
                  : Bypass.of(app, use.call(), wanted) != null;
      if (matters
          && !SkippedProxy.isNeedless(app, type, use.method(), advice)
          && advice.needsProxy()
          && container.interception().obstacle(type, use.method(), advice) == null) {
        findings
            .at(
                self.site(),
                use.method().display()
                    + " will be called on this raw "
                    + type.display()
                    + ", without "
                    + advice.name())
            .label("not " + container.wording().proxy())
            .along(
                List.of(
                    new Hop(
                        use.site(),
                        Related.Role.DIRECT_CALL,
                        () -> use.method().display() + " is called on it from here")))
            .because(advice.site(), "asks for the advice")
            .advise(
                "hand out the bean's proxy instead: inject "
                    + container.wording().provider().replace("%s", type.display())
                    + " and pass on what it returns");
      }
    }
  }
}
