package dev.proxylint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Lints each case and compares the findings with its markers. {@code -Dcases=REGEX} selects cases
 * by name, and {@code -Dcases.folder=PATH} reads them from another folder.
 */
class CasesTest {
  static List<Case> selected() throws IOException {
    Path folder = Path.of(System.getProperty("cases.folder", "src/test/resources/cases"));
    Pattern names = Pattern.compile(System.getProperty("cases", ""));
    List<Case> cases =
        Case.under(folder).stream().filter(c -> names.matcher(c.name()).find()).toList();
    assertThat(cases).as("cases in %s that match '%s'", folder, names).isNotEmpty();
    return cases;
  }

  @TestFactory
  Stream<DynamicTest> findsWhatIsMarked(@TempDir Path scratch) throws IOException {
    return selected().stream()
        .map(one -> dynamicTest(one.name(), () -> judge(one, scratch.resolve(one.name()))));
  }

  private static void judge(Case one, Path scratch) throws IOException {
    Request request = one.writeTo(scratch);
    Result result = new Linter().lint(request);

    assertThat(result.failures()).as(one.name()).isEmpty();
    assertThat(one.mismatches(result.findings(), request.paths().get(0)))
        .as("%s: %s", one.name(), one.fact())
        .isEmpty();
  }
}
