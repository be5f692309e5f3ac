package dev.proxylint.rule.scope;

import dev.proxylint.rule.Rule;
import java.util.List;

/** The rules of this package. */
public final class ScopeRules {
  private ScopeRules() {}

  public static List<Rule> all() {
    return List.of(
        new ScopeMismatch(),
        new IneffectiveScope(),
        new NotPassivationCapable(),
        new ScopeOffThread(),
        new ArgumentsToSingleton(),
        new InterceptorLeaksContext());
  }
}
