package dev.proxylint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.api.RuleId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The manual lists the rules that exist, and their pages have the form that hosts rely on. */
class RuleIndexTest {
  private static final Path DOCS = Path.of("..", "docs");

  @Test
  void theIndexListsEveryRuleUnderItsGroup() throws IOException {
    List<String> expected = new ArrayList<>();
    for (RuleId.Group group : RuleId.Group.values()) {
      expected.add("## " + group.title());
      Arrays.stream(RuleId.values())
          .filter(rule -> rule.group() == group)
          .map(RuleIndexTest::row)
          .forEach(expected::add);
    }
    assertThat(Files.readAllLines(DOCS.resolve("rules.md")))
        .filteredOn(line -> line.startsWith("## ") || line.startsWith("| ["))
        .containsExactlyElementsOf(expected);
  }

  @Test
  void everyPageBelongsToARule() throws IOException {
    try (Stream<Path> pages = Files.list(DOCS.resolve("rules"))) {
      assertThat(pages.map(page -> page.getFileName().toString()))
          .containsExactlyInAnyOrderElementsOf(
              Arrays.stream(RuleId.values()).map(rule -> rule.id() + ".md").toList());
    }
  }

  @ParameterizedTest
  @EnumSource(RuleId.class)
  void aPageHasItsSectionsAndNoRelativeLink(RuleId rule) {
    List<String> headings = rule.page().lines().filter(line -> line.startsWith("#")).toList();
    assertThat(String.join("\n", headings))
        .matches(
            "# "
                + rule.id()
                + "\n## What happens\n## Bad\n## Good\n"
                + "(## Bad on (CDI|EJB|Guice)\n## Good on \\2\n)*## What stays silent");
    assertThat(rule.summary()).endsWith(".").doesNotContain(". ");
    // Hosts show a page away from the manual, where such a link leads nowhere.
    assertThat(rule.page()).doesNotContainPattern("]\\((?!https://)");
  }

  private static String row(RuleId rule) {
    String severity = rule.severity().name().toLowerCase(Locale.ROOT);
    return "| [%s](rules/%s.md) | %s | %s |"
        .formatted(rule.id(), rule.id(), severity, rule.summary());
  }
}
