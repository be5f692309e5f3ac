package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Terms;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.SelfCall;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.rule.Draft;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A call on {@code this} that skips an aspect, advisor or interceptor. */
final class SelfInvokedAdvice implements Rule.OnClass {
  /** More inner calls than this under one pointcut are the way of the class, and one finding. */
  private static final int FEW = 8;

  @Override
  public RuleId id() {
    return RuleId.SELF_INVOKED_ADVICE;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    Map<String, List<SelfCall>> inner = new LinkedHashMap<>();
    for (SelfCall call : app.selfCalls(type)) {
      Advice advice = call.advice();
      if (advice.kind() != Advice.Kind.CUSTOM || SkippedProxy.isIncidental(call)) {
        continue;
      }
      if (!SkippedProxy.isRepeated(app, call)) {
        report(call, findings).note("it does not see this call at all");
      } else if (!isOnceEnough(call)) {
        inner.computeIfAbsent(advice.identity(), key -> new ArrayList<>()).add(call);
      }
    }
    inner.values().forEach(calls -> reportInner(calls, findings));
  }

  private static void reportInner(List<SelfCall> calls, Findings findings) {
    boolean asOne = calls.size() > FEW && calls.get(0).advice().basis() == Advice.Basis.POINTCUT;
    calls.sort(Comparator.comparing(SelfCall::site));
    for (SelfCall call : asOne ? calls.subList(0, 1) : calls) {
      Draft finding =
          report(call, findings)
              .note(
                  "it runs once, around "
                      + call.caller().display()
                      + ", and does not see this call")
              .lowerTo(Severity.INFO, true);
      if (asOne) {
        finding.note(
            "nor does it see " + (calls.size() - 1) + " more calls in " + call.bean().display());
      }
    }
  }

  private static Draft report(SelfCall call, Findings findings) {
    return SkippedProxy.report(
        findings,
        call,
        call.target().display() + " will run without " + call.advice().name(),
        "applies to " + call.target().display());
  }

  /** Whether advice that is around the caller gains nothing from seeing this call too. */
  private static boolean isOnceEnough(SelfCall call) {
    Advice advice = call.advice();
    JavaMethod caller = call.caller().top().method();
    boolean isOverload = caller != call.target() && caller.name().equals(call.target().name());
    boolean isHelper = advice.basis() != Advice.Basis.METHOD && !call.target().isPublic();
    return advice.terms() == Terms.Plain.SHARED
        || advice.terms() == Terms.Plain.OPENS_REQUEST
        || advice.terms() == Terms.Plain.MAY_TRANSACT
        || isOverload
        || isHelper
        || isHandledApart(call);
  }

  /** An aspect with other advice for the caller has dealt with the caller's argument there. */
  private static boolean isHandledApart(SelfCall call) {
    Advice advice = call.advice();
    return advice.basis() == Advice.Basis.POINTCUT
        && call.passedOn(0) != null
        && call.caller().top().advice().stream()
            .anyMatch(
                own ->
                    own.identity().equals(advice.identity()) && !own.site().equals(advice.site()));
  }
}
