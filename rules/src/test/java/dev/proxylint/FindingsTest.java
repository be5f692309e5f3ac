package dev.proxylint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Place;
import dev.proxylint.api.Request;
import dev.proxylint.api.RuleId;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What markers cannot say about a finding: its path, its advice and its fingerprint. */
class FindingsTest {
  @TempDir Path scratch;

  @Test
  void aBypassShowsItsEntryPointAndTheAnnotation() throws IOException {
    Finding finding = lint(write("spring-self-calls/caller-in-a-controller-and-a-service")).get(0);

    assertThat(relatedLines(finding))
        .contains("public void post() {", "api.handle(\"a\");", "@Transactional")
        .doesNotContain("orders.handle(\"a\");");
  }

  @Test
  void aWriteInAnotherBeanShowsEachHop() throws IOException {
    Finding finding =
        lint(write("spring-transactions/write-through-interfaces-and-recursion")).stream()
            .filter(each -> each.rule() == RuleId.WRITE_IN_READ_ONLY_TRANSACTION)
            .findFirst()
            .orElseThrow();

    assertThat(relatedLines(finding))
        .containsSubsequence("ping(3);", "pong(n);", "jdbc.update(\"update stock set n = 0\");");
  }

  @Test
  void aCaptureShowsTheBeansInBetween() throws IOException {
    Finding finding =
        lint(write("spring-scopes/short-lived-bean-reached-through-a-prototype")).stream()
            .filter(each -> each.rule() == RuleId.SCOPE_MISMATCH)
            .findFirst()
            .orElseThrow();

    assertThat(relatedLines(finding))
        .containsSubsequence(
            "@Autowired Pricing pricing;",
            "@Autowired Cart cart;",
            "public class Cart implements Serializable {}");
  }

  @Test
  void aBeanThatRefusesTheLazyDefaultIsMadeAtStartUp() throws IOException {
    assertThat(lint(write("spring-scopes/lazy-switched-off")))
        .filteredOn(finding -> finding.rule() == RuleId.SCOPE_MISMATCH)
        .hasSize(3)
        .allSatisfy(
            finding ->
                assertThat(finding.notes()).anyMatch(note -> note.contains("made at start-up")));
  }

  @Test
  void aScopedProxyIsNotAdvisedForAStatefulPrototype() throws IOException {
    assertThat(lint(write("spring-scopes/prototype-in-singleton-by-constructor")))
        .isNotEmpty()
        .extracting(Finding::advice)
        .allSatisfy(
            advice -> assertThat(advice).contains("ObjectProvider<").doesNotContain("prox"));
  }

  @ParameterizedTest
  @CsvSource({
    "spring-self-calls/matrix-caller-plain, SelfInvokedTransaction, ObjectProvider<",
    "ejb/self-call-from-default-required, SelfInvokedTransaction, getBusinessObject(",
    "ejb/stateful-in-stateless, ScopeMismatch, inject Instance<",
    "guice/request-bean-in-singleton, ScopeMismatch, inject Provider<",
    "spring-transactions/checked-exception-and-rollback-rules, CheckedExceptionCommits, rollbackFor",
    "cdi/checked-exception-commits, CheckedExceptionCommits, rollbackOn",
    "ejb/checked-exception-commits, CheckedExceptionCommits, @ApplicationException"
  })
  void adviceIsInTheContainersOwnWords(String name, String rule, String words) throws IOException {
    assertThat(lint(write(name)))
        .filteredOn(finding -> finding.rule().id().equals(rule))
        .isNotEmpty()
        .allSatisfy(finding -> assertThat(finding.advice()).contains(words));
  }

  @Test
  void fingerprintsDoNotDependOnTheFolder() throws IOException {
    Case shop = read("projects/maven-modules");

    assertThat(fingerprints(shop.writeTo(scratch.resolve("here"))))
        .isNotEmpty()
        .isEqualTo(fingerprints(shop.writeTo(scratch.resolve("some/where/else"))));
  }

  @Test
  void aNewBugDoesNotTakeTheFingerprintOfAnOldOne() throws IOException {
    Request request = write("spring-self-calls/read-only-loss-is-a-warning");
    Path file = request.paths().get(0).resolve("app/Reports.java");
    String edited =
        Files.readString(file)
            .replace("  public void show()", "  void added() { store(); }\n  public void show()");

    List<String> before = fingerprints(request);
    List<String> after = fingerprints(request.withTexts(Map.of(file, edited)));

    assertThat(after.subList(1, after.size())).isEqualTo(before);
    assertThat(before).doesNotContain(after.get(0));
  }

  @Test
  void anEditToOneFileMakesAnotherWrong() throws IOException {
    Request request = write("ejb/cdi-bean-called-from-an-ejb");
    Path caller = request.paths().get(0).resolve("app/Orders.java");
    Linter linter = new Linter();
    assertThat(linter.lint(request).findings()).isEmpty();

    Files.writeString(
        caller,
        Files.readString(caller).replace("@Stateless", "@jakarta.enterprise.context.Dependent"));

    assertThat(linter.lint(request).findings())
        .filteredOn(finding -> finding.rule() == RuleId.SELF_INVOKED_TRANSACTION)
        .extracting(finding -> finding.place().path().getFileName().toString())
        .containsExactly("Stock.java");
  }

  private static Case read(String name) throws IOException {
    return Case.parse(name, Files.readString(Path.of("src/test/resources/cases", name + ".txt")));
  }

  private Request write(String name) throws IOException {
    return read(name).writeTo(scratch);
  }

  private static List<Finding> lint(Request request) {
    return new Linter().lint(request).findings();
  }

  private static List<String> fingerprints(Request request) {
    return lint(request).stream().map(Finding::fingerprint).toList();
  }

  private static List<String> relatedLines(Finding finding) {
    return finding.related().stream().map(related -> lineAt(related.place())).toList();
  }

  private static String lineAt(Place place) {
    try {
      return Files.readAllLines(place.path()).get(place.line() - 1).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
