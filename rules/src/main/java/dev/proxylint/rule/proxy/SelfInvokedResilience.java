package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Terms;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.SelfCall;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;

/** A call on {@code this} that skips a retry, circuit breaker, limit or lock. */
final class SelfInvokedResilience implements Rule.OnSelfCall {
  @Override
  public RuleId id() {
    return RuleId.SELF_INVOKED_RESILIENCE;
  }

  @Override
  public Advice.Kind kind() {
    return Advice.Kind.RESILIENCE;
  }

  @Override
  public void check(Application app, SelfCall call, Findings findings) {
    if (call.advice().terms() instanceof Terms.Lock lock) {
      checkLock(app, call, lock, findings);
      return;
    }
    boolean repeated = SkippedProxy.isRepeated(app, call);
    if (SkippedProxy.isIncidental(call)
        || (repeated && call.advice().terms() == Terms.Plain.SHARED)) {
      return;
    }
    String name = call.advice().name();
    boolean retries = name.contains("Retry");
    SkippedProxy.report(
            findings,
            call,
            call.target().display() + " will run without " + name,
            "asks for it here")
        .note(
            retries
                ? "its first failure goes straight to " + call.caller().display()
                : "this call is neither counted nor held back")
        .lowerTo(Severity.INFO, repeated && retries);
  }

  /** Only a reader that calls a writer gets less than it should. */
  private static void checkLock(
      Application app, SelfCall call, Terms.Lock lock, Findings findings) {
    if (lock.exclusive()
        && app.guards()
            .mayEnterUnder(call.caller(), advice -> advice.terms().equals(new Terms.Lock(false)))) {
      findings
          .at(
              call.site(),
              call.target().display() + " will run under a read lock, beside other threads")
          .label("called on `this`, so its write lock is not taken")
          .because(call.advice().site(), "asks for the write lock")
          .advise(
              "give "
                  + call.caller().display()
                  + " @Lock(WRITE); through the proxy this call would throw IllegalLoopbackException");
    }
  }
}
