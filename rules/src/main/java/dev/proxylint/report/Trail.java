package dev.proxylint.report;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Place;
import dev.proxylint.api.Related;
import dev.proxylint.api.Related.Role;
import dev.proxylint.api.RuleId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The way that execution takes to a finding's harm. */
final class Trail {
  private static final Set<RuleId> REPORTED_AT_THE_BYPASS =
      EnumSet.of(
          RuleId.SELF_INVOKED_TRANSACTION,
          RuleId.SELF_INVOKED_ASYNC,
          RuleId.SELF_INVOKED_CACHE,
          RuleId.SELF_INVOKED_SECURITY,
          RuleId.SELF_INVOKED_RESILIENCE,
          RuleId.SELF_INVOKED_VALIDATION,
          RuleId.SELF_INVOKED_ADVICE,
          RuleId.DIRECT_BEAN_METHOD_CALL);

  private Trail() {}

  /**
   * The related places that are on the path. The finding's own place is among them unless calls
   * lead both to it and on from it, which their roles do not tell apart.
   */
  static List<Related> of(Finding finding) {
    List<Related> steps = new ArrayList<>(finding.related());
    steps.removeIf(step -> step.role() == Role.CAUSE);
    int end = steps.size();
    while (end > 0 && steps.get(end - 1).role() == Role.EFFECT) {
      end--;
    }
    boolean noCalls = steps.subList(0, end).stream().allMatch(step -> step.role() == Role.ENTRY);
    if (!passes(steps, finding.place()) && (isBypass(finding) || noCalls || end == steps.size())) {
      steps.add(end, own(finding));
    }
    return steps;
  }

  /** The finding's own place as a step. */
  static Related own(Finding finding) {
    String words = finding.label().isEmpty() ? finding.message() : finding.label();
    return new Related(finding.place(), words, isBypass(finding) ? Role.DIRECT_CALL : Role.EFFECT);
  }

  static boolean passes(List<Related> steps, Place place) {
    return steps.stream().anyMatch(step -> step.place().equals(place));
  }

  /** Whether the finding's place is a call that goes around a proxy. */
  static boolean isBypass(Finding finding) {
    return REPORTED_AT_THE_BYPASS.contains(finding.rule());
  }
}
