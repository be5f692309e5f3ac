package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Terms;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.SelfCall;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.Set;
import java.util.stream.Collectors;

/** A call on {@code this} that skips an authorization check which the caller's does not imply. */
final class SelfInvokedSecurity implements Rule.OnSelfCall {
  @Override
  public RuleId id() {
    return RuleId.SELF_INVOKED_SECURITY;
  }

  @Override
  public Advice.Kind kind() {
    return Advice.Kind.SECURITY;
  }

  @Override
  public void check(Application app, SelfCall call, Findings findings) {
    if (!(call.advice().terms() instanceof Terms.Access wanted)
        || SkippedProxy.isIncidental(call)
        || isImplied(app, call, wanted)) {
      return;
    }
    // With no user there is nobody to check, and the proxy would only refuse.
    Entry entry = call.caller().top().entry();
    boolean noUser =
        entry.isCallback()
            || entry == Entry.BACKGROUND
            || call.caller().top().method().isInitializer();
    SkippedProxy.report(
            findings,
            call,
            call.target().display() + " will run without its " + call.advice().name() + " check",
            "asks for this check")
        .note("whoever may call " + call.caller().display() + " gets to run it")
        .lowerTo(Severity.WARNING, noUser);
  }

  private static boolean isImplied(Application app, SelfCall call, Terms.Access wanted) {
    if (wanted.usesArguments()) {
      Set<String> enough =
          wanted.anyOf().stream().map(call::inCallerTerms).collect(Collectors.toSet());
      if (call.caller().top().advice().stream().anyMatch(advice -> implies(advice, enough))) {
        return true;
      }
    }
    Set<String> enough =
        wanted.anyOf().stream().filter(each -> !each.contains("#")).collect(Collectors.toSet());
    return app.guards().covers(call.caller(), advice -> implies(advice, enough));
  }

  private static boolean implies(Advice advice, Set<String> enough) {
    if (!advice.isOn() || !(advice.terms() instanceof Terms.Access own)) {
      return false;
    }
    // Whoever has a role is logged in.
    return enough.containsAll(own.anyOf())
        || (enough.contains("isAuthenticated()")
            && own.anyOf().stream().noneMatch(each -> each.contains("nonymous")));
  }
}
