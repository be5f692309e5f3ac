package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.container.Advice;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.SelfCall;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;

/** A call on {@code this} to an asynchronous method. */
final class SelfInvokedAsync implements Rule.OnSelfCall {
  @Override
  public RuleId id() {
    return RuleId.SELF_INVOKED_ASYNC;
  }

  @Override
  public Advice.Kind kind() {
    return Advice.Kind.ASYNC;
  }

  @Override
  public void check(Application app, SelfCall call, Findings findings) {
    if (SkippedProxy.isIncidental(call)) {
      return;
    }
    boolean inBackground =
        app.guards().covers(call.caller(), advice -> advice.kind() == Advice.Kind.ASYNC)
            || app.threads().isHandedOver(call.caller());
    SkippedProxy.report(
            findings,
            call,
            call.target().display() + " will run on the caller's thread",
            "asks for another thread")
        .note(call.caller().display() + " waits for it, and gets its exceptions")
        .lowerTo(Severity.WARNING, inBackground);
  }
}
