package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Terms;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.Edge;
import dev.proxylint.flow.Passing;
import dev.proxylint.flow.Routine;
import dev.proxylint.flow.SelfCall;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A call on {@code this} that skips an authorization check which the caller's does not imply. */
final class SelfInvokedSecurity implements Rule.OnSelfCall {
  private static final int MAX_CALLERS = 100;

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
        // What nobody may call from outside is there to be called on this.
        || (wanted.anyOf().isEmpty() && call.advice().name().endsWith("DenyAll"))
        || SkippedProxy.isIncidental(call)
        || isImplied(
            app, new Passing(call.call(), call.target()), wanted.anyOf(), new HashSet<>())) {
      return;
    }
    // With no user there is nobody to check, and the proxy would only refuse.
    Entry entry = call.caller().top().entry();
    boolean noUser =
        entry.isCallback()
            || entry == Entry.BACKGROUND
            || entry == Entry.STARTUP
            || call.caller().top().method().isInitializer();
    SkippedProxy.report(
            findings,
            call,
            call.target().display() + " will run without its " + call.advice().name() + " check",
            "asks for this check")
        .note("whoever may call " + call.caller().display() + " gets to run it")
        .lowerTo(Severity.WARNING, noUser);
  }

  /** Whether every path to a call has passed a check that implies one of some alternatives. */
  private static boolean isImplied(
      Application app, Passing passing, Set<String> wanted, Set<List<Object>> seen) {
    Set<String> enough = wanted.stream().map(passing::inCallerTerms).collect(Collectors.toSet());
    Routine caller = passing.call().routine().top();
    if (!seen.add(List.of(caller, enough))
        || caller.advice().stream().anyMatch(advice -> implies(advice, caller.method(), enough))) {
      return true;
    }
    List<Edge> callers =
        caller.entry() != Entry.NONE || caller.method().isInitializer() || seen.size() > MAX_CALLERS
            ? List.of()
            : app.graph().callersOf(caller);
    return callers.stream().anyMatch(edge -> edge.from().top() != caller)
        && callers.stream()
            .allMatch(
                edge ->
                    edge.at() instanceof Code.Invocation at
                        && isImplied(
                            app, new Passing(edge.from().at(at), caller.method()), enough, seen));
  }

  private static boolean implies(Advice advice, JavaMethod method, Set<String> enough) {
    return advice.isOn()
        && advice.terms() instanceof Terms.Access own
        && own.anyOf().stream()
            .allMatch(
                given ->
                    enough.stream()
                        .anyMatch(
                            wanted ->
                                Terms.Access.implies(Passing.byNames(given, method), wanted)));
  }
}
