package dev.proxylint.differential;

import static dev.proxylint.api.RuleId.PROPAGATION_CONFLICT;
import static dev.proxylint.api.RuleId.SELF_INVOKED_TRANSACTION;
import static dev.proxylint.api.RuleId.UNREADABLE_SOURCE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.Linter;
import dev.proxylint.api.Finding;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import dev.proxylint.harness.Scratch;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The linter under test.
 *
 * @param eyesight what it makes of each source file before it reads it; a sound one changes nothing
 */
record Engine(UnaryOperator<String> eyesight) {
  static final Engine SOUND = new Engine(source -> source);

  Set<Verdict> judge(List<Sample> samples) {
    try (Scratch folder = new Scratch()) {
      Sample.application(samples).forEach((path, text) -> folder.write(path, eyesight.apply(text)));
      Set<RuleId> rules = Set.of(SELF_INVOKED_TRANSACTION, PROPAGATION_CONFLICT, UNREADABLE_SOURCE);
      Result result = new Linter().lint(Request.of(List.of(folder.path())).withRules(rules));
      assertThat(result.failures()).as("from seed %d on", samples.get(0).seed()).isEmpty();
      return result.findings().stream()
          .map(finding -> verdict(finding, folder.path()))
          .collect(Collectors.toSet());
    }
  }

  private static Verdict verdict(Finding finding, Path folder) {
    String file = folder.relativize(finding.place().path()).toString().replace('\\', '/');
    return new Verdict(finding.rule().id(), file, finding.place().line());
  }
}
