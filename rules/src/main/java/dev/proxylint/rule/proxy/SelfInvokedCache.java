package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Terms;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.Passing;
import dev.proxylint.flow.SelfCall;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.Collections;
import java.util.Set;
import java.util.function.Predicate;

/** A call on {@code this} that skips a cache lookup, put or eviction. */
final class SelfInvokedCache implements Rule.OnSelfCall {
  @Override
  public RuleId id() {
    return RuleId.SELF_INVOKED_CACHE;
  }

  @Override
  public Advice.Kind kind() {
    return Advice.Kind.CACHE;
  }

  @Override
  public void check(Application app, SelfCall call, Findings findings) {
    Terms.Caching wanted =
        call.advice().terms() instanceof Terms.Caching terms
            ? terms
            : new Terms.Caching(call.advice().name(), Set.of(), "?", false);
    if (SkippedProxy.isIncidental(call) || isDoneByCaller(app, call, wanted)) {
      return;
    }
    boolean evicts = wanted.operation().matches(".*(Evict|Remove|Invalidate).*");
    boolean puts = wanted.operation().matches(".*(Put|Update).*");
    // A method that changes or refills a cache may well want to read past it.
    boolean wantsFresh =
        !evicts
            && !puts
            && call.caller().top().advice().stream()
                .anyMatch(
                    advice ->
                        advice.terms() instanceof Terms.Caching own
                            && !own.operation().equals(wanted.operation())
                            && !Collections.disjoint(own.caches(), wanted.caches()));
    SkippedProxy.report(
            findings,
            call,
            call.target().display()
                + (evicts
                    ? " will not evict from the cache"
                    : puts ? " will not update the cache" : " will not use the cache"),
            evicts ? "asks for an eviction" : "asks for its result to be cached")
        .note(
            evicts || puts
                ? "readers keep getting the old value"
                : "its body runs on every such call, and the result is not stored")
        .lowerTo(Severity.INFO, wantsFresh);
  }

  /** The caller does the same to the same entries, or empties the whole cache. */
  private static boolean isDoneByCaller(Application app, SelfCall call, Terms.Caching wanted) {
    Predicate<Advice> emptiesIt =
        advice ->
            advice.terms() instanceof Terms.Caching own
                && own.allEntries()
                && own.caches().containsAll(wanted.caches())
                && !wanted.operation().equals("Cacheable");
    for (Advice advice : call.caller().top().advice()) {
      if (advice.terms() instanceof Terms.Caching own
          && own.operation().equals(wanted.operation())
          && own.caches().containsAll(wanted.caches())
          && !wanted.allEntries()
          && !wanted.key().matches(".*\\bmethod(Name)?\\b.*")) {
        if (wanted.key().isEmpty()
            ? own.key().isEmpty() && call.passesAllOn()
            : Passing.byNames(own.key(), call.caller().top().method())
                .equals(call.inCallerTerms(wanted.key()))) {
          return true;
        }
      }
    }
    return !wanted.operation().equals("Cacheable") && app.guards().covers(call.caller(), emptiesIt);
  }
}
