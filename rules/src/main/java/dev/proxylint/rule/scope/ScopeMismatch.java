package dev.proxylint.rule.scope;

import dev.proxylint.api.Related;
import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.container.Bean;
import dev.proxylint.container.Injection;
import dev.proxylint.container.Lifetime;
import dev.proxylint.container.Wording;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.Capture;
import dev.proxylint.flow.Hop;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.rule.Draft;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Repair;
import dev.proxylint.rule.Rule;
import java.util.List;

/** A longer-lived bean captures a shorter-lived one. */
final class ScopeMismatch implements Rule.OnClass {
  @Override
  public RuleId id() {
    return RuleId.SCOPE_MISMATCH;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    for (Capture capture : Capture.allIn(app, type)) {
      Bean holder = capture.holder();
      Bean captured = capture.captured();
      Draft finding =
          findings
              .at(
                  capture.site(),
                  holder.display()
                      + " will keep "
                      + (capture.copied() ? "a value from " : "")
                      + "one "
                      + captured.lifetime().name()
                      + " "
                      + captured.display()
                      + " for as long as it lives")
              .label("filled once, when the " + holder.lifetime().name() + " bean is made")
              .along(capture.through().stream().map(ScopeMismatch::hop).toList())
              .along(
                  List.of(
                      new Hop(
                          captured.site(),
                          Related.Role.EFFECT,
                          () ->
                              captured.display() + " has the scope " + captured.lifetime().name())))
              .note(consequence(capture))
              .advise(remedy(capture))
              .lowerTo(Severity.WARNING, captured.lifetime().span() == Lifetime.Span.PROTOTYPE);
      if (holder.origin() == Bean.Origin.XML) {
        finding.because(holder.type().raw().site(), "the class that keeps it");
      }
      if (capture.point() != null) {
        finding.repair(new Repair.UseProvider(capture.point(), captured));
      }
    }
  }

  private static Hop hop(Injection point) {
    return new Hop(
        point.site(),
        Related.Role.DIRECT_CALL,
        () -> point.holder().display() + " is given a " + point.type().raw().display());
  }

  private static String consequence(Capture capture) {
    Bean holder = capture.holder();
    if (capture.captured().lifetime().isPerHolder()) {
      return "all callers of " + holder.display() + " share that instance and its state";
    }
    return !holder.lazy() && holder.lifetime().equals(Lifetime.SINGLETON) && !capture.copied()
        ? "it is made at start-up, when that scope is not active, so the start fails with "
            + holder.container().wording().inactiveScope()
        : "later callers get the data of the first one";
  }

  /** A scoped proxy would give a prototype a new instance on every method call. */
  private static String remedy(Capture capture) {
    Wording words = capture.holder().container().wording();
    Injection point = capture.point();
    if (point == null) {
      return "fetch it on each use, and do not store it";
    }
    String provider =
        "inject "
            + words.provider().replace("%s", point.type().raw().display())
            + " and fetch one on each use";
    return capture.captured().lifetime().isPerHolder()
            || capture.copied()
            || words.scopedProxy().isEmpty()
        ? provider
        : provider + ", or for " + capture.captured().display() + " " + words.scopedProxy();
  }
}
