package dev.proxylint.rule.proxy;

import dev.proxylint.container.Advice;
import dev.proxylint.container.Wording;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.SelfCall;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.rule.Draft;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Repair;

/** What all findings about a call on {@code this} say. */
final class SkippedProxy {
  private SkippedProxy() {}

  /** Starts a finding; the demand completes a sentence about the advice: "asks for a cache". */
  static Draft report(Findings findings, SelfCall call, String message, String demand) {
    Wording words = call.container().wording();
    Advice advice = call.advice();
    return findings
        .at(call.site(), message)
        .label("called on `this`, so " + words.proxy() + " is skipped")
        .because(
            advice.site(),
            advice.basis() == Advice.Basis.DEFAULT ? "by default it " + demand : demand)
        .advise(
            "move "
                + call.target().display()
                + " to another bean, or "
                + words.selfCall().replace("%s", call.bean().display()))
        .repair(new Repair.RouteThroughProxy(call));
  }

  /** Whether the caller already runs under the very same advice. */
  static boolean isRepeated(Application app, SelfCall call) {
    return app.guards()
        .covers(call.caller(), advice -> advice.identity().equals(call.advice().identity()));
  }

  /** Whether advice that was not asked for by name covers a method that only handles its fields. */
  static boolean isIncidental(SelfCall call) {
    JavaMethod target = call.target();
    return call.advice().basis() != Advice.Basis.METHOD
        && target.hasCode()
        && target.body().withLocalClasses().stream()
            .allMatch(
                body ->
                    body.invocations().stream()
                        .allMatch(
                            inner ->
                                body.callee(inner)
                                    .receiver()
                                    .raw()
                                    .packageName()
                                    .matches("java\\.(lang|util)(\\.stream)?")));
  }

  /** Whether a transaction that nobody asked for is around a method that has no use for one. */
  static boolean isNeedless(Application app, JavaClass bean, JavaMethod method, Advice advice) {
    return advice.basis() == Advice.Basis.DEFAULT
        && !app.effects().mayWrite(app.graph().routine(bean, method));
  }
}
