package dev.proxylint.rule.proxy;

import dev.proxylint.rule.Rule;
import java.util.List;

/** The rules of this package. */
public final class ProxyRules {
  private ProxyRules() {}

  public static List<Rule> all() {
    return List.of(
        new SelfInvokedTransaction(),
        new SelfInvokedAsync(),
        new SelfInvokedCache(),
        new SelfInvokedSecurity(),
        new SelfInvokedResilience(),
        new SelfInvokedValidation(),
        new SelfInvokedAdvice(),
        new DirectBeanMethodCall(),
        new LeakedThis(),
        new UnproxyableMethod(),
        new UnproxyableClass(),
        new AdviceOnInitMethod(),
        new UnmanagedInstance(),
        new ProxyNotExposed(),
        new SelfInjectionCycle(),
        new AdviceNotEnabled());
  }
}
