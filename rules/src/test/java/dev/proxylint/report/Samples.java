package dev.proxylint.report;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Fix;
import dev.proxylint.api.Place;
import dev.proxylint.api.Related;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import java.util.List;
import java.util.Map;

/** Findings made up for tests of reports. */
final class Samples {
  private Samples() {}

  static Finding finding(
      RuleId rule, Place place, String message, String fingerprint, Related... related) {
    Fix fix =
        new Fix(
            "Use the proxy",
            List.of(
                new Fix.Edit(
                    place.path(),
                    place.line(),
                    place.column(),
                    place.line(),
                    place.column(),
                    "self.")));
    return new Finding(
        rule,
        rule.severity(),
        place,
        message,
        "called on `this`",
        List.of(related),
        List.of("it joins"),
        "move it",
        fingerprint,
        List.of(),
        List.of(fix));
  }

  static Result result(Finding... findings) {
    return new Result(List.of(findings), 3, List.of(), List.of(), Map.of());
  }
}
