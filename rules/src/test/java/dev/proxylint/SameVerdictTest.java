package dev.proxylint;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.javaparser.ast.CompilationUnit;
import dev.proxylint.api.Finding;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What does not change a program's behaviour changes no verdict. */
class SameVerdictTest {
  @TempDir Path scratch;

  /** A baseline must survive it too, so the fingerprints are compared. */
  @TestFactory
  Stream<DynamicTest> reformatting() throws IOException {
    return CaseProperty.forOneCaseIn(
        4,
        scratch,
        (one, request, random) ->
            assertSame(
                request,
                trees(one, request),
                unit -> Rewrites.reformatted(unit, random),
                finding -> verdict(finding) + " " + finding.fingerprint()));
  }

  @TestFactory
  Stream<DynamicTest> reorderingMembers() throws IOException {
    return CaseProperty.forOneCaseIn(
        3,
        scratch,
        (one, request, random) ->
            assertSame(
                request,
                trees(one, request),
                unit -> Rewrites.reordered(unit, random),
                SameVerdictTest::verdict));
  }

  /** SplitTransaction guesses at intent, and takes names such as find() and audit() as evidence. */
  @TestFactory
  Stream<DynamicTest> renaming() throws IOException {
    return CaseProperty.forOneCaseIn(
        5,
        scratch,
        (one, request, random) -> {
          Map<Path, CompilationUnit> trees = trees(one, request);
          String others =
              one.files().entrySet().stream()
                  .filter(file -> !trees.containsKey(request.paths().get(0).resolve(file.getKey())))
                  .map(Map.Entry::getValue)
                  .collect(Collectors.joining());
          Set<String> names = Rewrites.freeNames(trees.values(), others);
          assertSame(
              request.withRules(EnumSet.complementOf(EnumSet.of(RuleId.SPLIT_TRANSACTION))),
              trees,
              unit -> Rewrites.renamed(unit, names),
              finding -> verdict(finding) + ":" + finding.place().line());
        });
  }

  /** A comment that suppresses belongs to its line, so a file that has one is left as it is. */
  private static Map<Path, CompilationUnit> trees(Case one, Request request) {
    Map<Path, CompilationUnit> trees = new TreeMap<>();
    CaseProperty.javaFiles(one, request)
        .forEach(
            (file, text) -> {
              CompilationUnit tree = Rewrites.parse(text);
              if (tree != null
                  && !text.contains("proxylint:ignore")
                  && !text.contains("noinspection")) {
                trees.put(file, tree);
              }
            });
    return trees;
  }

  private static void assertSame(
      Request request,
      Map<Path, CompilationUnit> trees,
      Function<CompilationUnit, String> rewrite,
      Function<Finding, String> view) {
    Map<Path, String> texts = new TreeMap<>();
    trees.forEach((file, tree) -> texts.put(file, rewrite.apply(tree)));
    Result before = new Linter().lint(request);
    Result after = new Linter().lint(request.withTexts(texts));

    assertThat(after.failures()).isEmpty();
    assertThat(after.findings().stream().map(view))
        .containsExactlyInAnyOrderElementsOf(before.findings().stream().map(view).toList());
  }

  private static String verdict(Finding finding) {
    return finding.rule().id()
        + " "
        + finding.severity().id()
        + " "
        + finding.place().path().getFileName();
  }
}
