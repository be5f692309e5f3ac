package dev.proxylint.report;

import dev.proxylint.api.Finding;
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

  /** The related places that are on the path, with the finding's own place among them. */
  static List<Related> of(Finding finding) {
    List<Related> steps = new ArrayList<>(finding.related());
    steps.removeIf(step -> step.role() == Role.CAUSE);
    if (steps.stream().noneMatch(step -> step.place().equals(finding.place()))) {
      int at = steps.size();
      while (at > 0 && steps.get(at - 1).role() == Role.EFFECT) {
        at--;
      }
      Role role = REPORTED_AT_THE_BYPASS.contains(finding.rule()) ? Role.DIRECT_CALL : Role.EFFECT;
      String words = finding.label().isEmpty() ? finding.message() : finding.label();
      steps.add(at, new Related(finding.place(), words, role));
    }
    return steps;
  }
}
