package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Bean;
import dev.proxylint.flow.Application;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;

/** Advice that nothing switches on. */
final class AdviceNotEnabled implements Rule.OnClass {
  @Override
  public RuleId id() {
    return RuleId.ADVICE_NOT_ENABLED;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    if (app.containers().beans(type).stream()
        .allMatch(
            bean -> bean.origin() == Bean.Origin.PRESUMED || bean.origin() == Bean.Origin.TEST)) {
      return;
    }
    for (JavaMethod method : type.members().effective()) {
      for (Advice advice : app.containers().advice(type, method)) {
        if (!advice.isOn()) {
          Element on = advice.basis() == Advice.Basis.CLASS ? type : method;
          findings
              .at(
                  on.site(),
                  advice.name()
                      + " will do nothing on "
                      + on.display()
                      + ", because nothing switches it on")
              .because(advice.site(), "asks for the advice")
              .advise("add " + advice.missing());
        }
      }
    }
  }
}
