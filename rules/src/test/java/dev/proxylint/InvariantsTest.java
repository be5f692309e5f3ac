package dev.proxylint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Place;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What must hold for the findings of any project, checked on every case. */
class InvariantsTest {
  @TestFactory
  Stream<DynamicTest> holdOnEveryCase(@TempDir Path scratch) throws IOException {
    return CasesTest.selected().stream()
        .map(one -> dynamicTest(one.name(), () -> check(one, scratch.resolve(one.name()))));
  }

  static void check(Case one, Path scratch) throws IOException {
    Request request = one.writeTo(scratch);
    Linter linter = new Linter();
    List<Finding> findings = lint(linter, request);

    assertThat(findings).extracting(Finding::fingerprint).doesNotHaveDuplicates();
    for (Finding finding : findings) {
      sitsOnAName(finding);
    }
    if (!findings.isEmpty()) {
      isFoundAlone(request, findings.get(findings.size() - 1), findings);
    }

    assertThat(lint(linter, edited(one, request, InvariantsTest::withMovedLines)))
        .as("fingerprints of %s after its lines have moved", one.name())
        .extracting(Finding::fingerprint)
        .isEqualTo(findings.stream().map(Finding::fingerprint).toList());
    assertThat(lint(linter, edited(one, request, InvariantsTest::withWildcardImports)))
        .as("findings of %s with wildcard imports", one.name())
        .extracting(InvariantsTest::gist)
        .isEqualTo(findings.stream().map(InvariantsTest::gist).toList());
  }

  private static void sitsOnAName(Finding finding) throws IOException {
    Place place = finding.place();
    if (place.path().toString().endsWith(".java") && finding.rule() != RuleId.UNREADABLE_SOURCE) {
      String line = Files.readAllLines(place.path()).get(place.line() - 1);
      assertThat(line.substring(place.column() - 1, place.column() - 1 + place.length()))
          .as("the code under %s", gist(finding))
          .matches("(::|new )?[\\w.]+|::");
    }
  }

  /**
   * Files are parsed only on demand, and what other rules and files have needed must not matter.
   */
  private static void isFoundAlone(Request request, Finding one, List<Finding> all) {
    Path file = one.place().path();
    Request narrow =
        request
            .withPaths(List.of(file))
            .withRoots(request.paths())
            .withRules(Set.of(one.rule()))
            .withThreads(1);
    assertThat(lint(new Linter(), narrow))
        .as("%s alone, in %s alone", one.rule().id(), file)
        .isEqualTo(
            all.stream()
                .filter(each -> each.rule() == one.rule() && each.place().path().equals(file))
                .toList());
  }

  private static String withMovedLines(String text) {
    return ("/* Licence */\n\n" + text.replace(";\n", ";\n\n").replace("  ", "\t"))
        .replace("\n", "\r\n");
  }

  /** Only the frameworks' imports: what an unknown package holds cannot be known. */
  private static String withWildcardImports(String text) {
    return text.replaceAll(
        "(?m)^import ((?:java|jakarta|javax|org\\.springframework|lombok)[a-z0-9.]*)\\.[A-Z]\\w*;",
        "import $1.*;");
  }

  private static Request edited(Case one, Request request, UnaryOperator<String> edit) {
    Map<Path, String> texts = new HashMap<>();
    one.files()
        .forEach(
            (name, text) -> {
              Path file = request.paths().get(0).resolve(name);
              if (name.endsWith(".java") && Files.exists(file)) {
                texts.put(file, edit.apply(text));
              }
            });
    return request.withTexts(texts);
  }

  private static String gist(Finding finding) {
    Place place = finding.place();
    return "%s %s:%d".formatted(finding.rule().id(), place.path().getFileName(), place.line());
  }

  private static List<Finding> lint(Linter linter, Request request) {
    Result result = linter.lint(request);
    assertThat(result.failures()).isEmpty();
    return result.findings();
  }
}
