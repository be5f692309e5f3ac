package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Terms;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.SelfCall;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;

/** A call on {@code this} that skips an aspect, advisor or interceptor. */
final class SelfInvokedAdvice implements Rule.OnSelfCall {
  @Override
  public RuleId id() {
    return RuleId.SELF_INVOKED_ADVICE;
  }

  @Override
  public Advice.Kind kind() {
    return Advice.Kind.CUSTOM;
  }

  @Override
  public void check(Application app, SelfCall call, Findings findings) {
    Advice advice = call.advice();
    boolean repeated = SkippedProxy.isRepeated(app, call);
    boolean onceIsEnough =
        advice.terms() == Terms.Plain.SHARED || advice.terms() == Terms.Plain.OPENS_REQUEST;
    if (SkippedProxy.isIncidental(call) || (repeated && onceIsEnough)) {
      return;
    }
    SkippedProxy.report(
            findings,
            call,
            call.target().display() + " will run without " + advice.name(),
            "applies to " + call.target().display())
        .note(
            repeated
                ? "it runs once, around " + call.caller().display() + ", and does not see this call"
                : "it does not see this call at all")
        .lowerTo(Severity.INFO, repeated);
  }
}
