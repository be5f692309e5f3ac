package dev.proxylint.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.proxylint.api.RuleId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;

/** Runs the examples of the rule pages in one container. */
public final class PageProofs {
  private final Container container;
  private final String suffix;
  private final Set<RuleId> covered = EnumSet.noneOf(RuleId.class);
  private final List<DynamicTest> tests = new ArrayList<>();

  /** For the examples headed "Bad" and "Good" followed by the suffix, such as " on CDI". */
  public PageProofs(Container container, String suffix) {
    this.container = container;
    this.suffix = suffix;
  }

  /** The source text under a heading of the rule's page, such as "Bad on EJB". */
  public static Optional<String> example(RuleId rule, String heading) {
    Matcher block =
        Pattern.compile("(?ms)^## " + Pattern.quote(heading) + "\n+```java\n(.*?)^```$")
            .matcher(rule.page());
    return block.find() ? Optional.of(block.group(1)) : Optional.empty();
  }

  /** One scenario is run on both examples, so only the page's code can make them differ. */
  public void prove(RuleId rule, Scenario scenario, Outcome bad, Outcome good) {
    covered.add(rule);
    tests.add(test(rule, "Bad" + suffix, scenario, bad));
    tests.add(test(rule, "Good" + suffix, scenario, good));
  }

  /** For a rule that claims nothing about run time. */
  public void exempt(RuleId rule) {
    covered.add(rule);
  }

  /** The proofs, and a test that no example for this container lacks one. */
  public List<DynamicTest> tests() {
    List<RuleId> shown =
        Arrays.stream(RuleId.values())
            .filter(rule -> example(rule, "Bad" + suffix).isPresent())
            .toList();
    List<DynamicTest> all = new ArrayList<>(tests);
    all.add(dynamicTest("every example is run", () -> assertThat(covered).containsAll(shown)));
    return all;
  }

  private DynamicTest test(RuleId rule, String heading, Scenario scenario, Outcome outcome) {
    String name = rule.id() + ": " + heading;
    return dynamicTest(
        name,
        () -> {
          try (Program program = Program.compile(example(rule, heading).orElseThrow())) {
            outcome.check(container, program, scenario);
          } catch (Exception | AssertionError e) {
            // Maven reports a dynamic test by its number only.
            throw new AssertionError(name + ": " + e, e);
          }
        });
  }
}
