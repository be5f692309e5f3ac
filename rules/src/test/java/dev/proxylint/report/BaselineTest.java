package dev.proxylint.report;

import static dev.proxylint.api.RuleId.LEAKED_THIS;
import static dev.proxylint.api.RuleId.SCOPE_MISMATCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proxylint.api.Finding;
import dev.proxylint.api.LintException;
import dev.proxylint.api.Place;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import dev.proxylint.config.Mutations;
import dev.proxylint.report.Baseline.Coverage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
  @TempDir Path folder;
  private Path file;
  private Coverage everything;
  private Finding inA;
  private Finding inB;

  @BeforeEach
  void acceptTwoFindings() throws IOException {
    file = folder.resolve("baseline.json");
    everything = below(folder);
    inA = finding(LEAKED_THIS, "a/A.java", 1, "größe", "f1");
    inB = finding(SCOPE_MISMATCH, "b/B.java", 1, "two", "f2");
    Baseline.write(file, List.of(inB, inA));
  }

  @Test
  void isSortedWithOneEntryALine() {
    assertThat(file)
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(
            """
            {
              "version": 1,
              "findings": [
                {"path":"a/A.java","rule":"LeakedThis","fingerprint":"f1","message":"größe"},
                {"path":"b/B.java","rule":"ScopeMismatch","fingerprint":"f2","message":"two"}
              ]
            }
            """);
  }

  @Test
  void matchesByFingerprintAlone() throws IOException {
    Finding moved = finding(LEAKED_THIS, "a/A.java", 40, "reworded", "f1");
    Finding twin = finding(LEAKED_THIS, "a/A.java", 41, "reworded", "f3");
    Baseline.Outcome outcome = Baseline.read(file).apply(Samples.result(moved, twin), everything);
    assertThat(outcome).isEqualTo(new Baseline.Outcome(Samples.result(twin), 1, 1));
  }

  @Test
  void entriesOutsideAPartialRunAreNotStale() {
    Baseline baseline = Baseline.read(file);
    Result found = Samples.result(inA);
    Coverage oneRule = Coverage.of(Request.of(List.of(folder)).withRules(Set.of(LEAKED_THIS)));
    assertThat(baseline.apply(found, oneRule).stale()).isZero();
    assertThat(baseline.apply(found, below(folder.resolve("a"))).stale()).isZero();
    assertThat(baseline.apply(found, below(folder.resolve("b"))).stale()).isOne();
  }

  @Test
  void aPartialUpdateKeepsTheOtherEntries() {
    Baseline.update(file, List.of(), below(folder.resolve("a")));
    assertThat(Stream.of(inA, inB).filter(Baseline.read(file)::contains)).containsExactly(inB);
    Baseline.update(file, List.of(), everything);
    assertThat(Stream.of(inA, inB).filter(Baseline.read(file)::contains)).isEmpty();
  }

  @Test
  void entriesLeftToAnotherRunAreKeptAndNotStale() {
    Coverage outer = everything.without(path -> path.startsWith(folder.resolve("b")));
    Baseline updated = Baseline.update(file, List.of(), outer);
    assertThat(Stream.of(inA, inB).filter(Baseline.read(file)::contains)).containsExactly(inB);
    assertThat(updated.apply(Samples.result(), outer).stale()).isZero();
  }

  @Test
  void anUpdateDoesNotOverwriteAnotherKindOfFile() throws IOException {
    Path pom = Files.writeString(folder.resolve("pom.xml"), "<project/>");
    assertThatThrownBy(() -> Baseline.update(pom, List.of(inA), everything))
        .isInstanceOf(LintException.class);
    assertThat(pom).hasContent("<project/>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsFilesAsPeopleSaveThem(String charset) throws IOException {
    Files.write(file, ("\uFEFF" + Files.readString(file).replace("\n", "\r\n")).getBytes(charset));
    assertThat(Baseline.read(file).apply(Samples.result(inA, inB), everything).matched())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                       | it is empty
          {"version": 1,~"findings": [             | not valid JSON at line 2
          {"version": 1, "findings": []} x         | not valid JSON
          {~<<<<<<< HEAD~}                         | merge conflict
          []                                       | no version
          {"version": 2}                           | version 2 needs a newer proxylint
          {"version": 1}                           | no list of findings
          {"version": 1, "findings": [{"path": 1}]} | entry 1 has no path
          """)
  void namesFileAndCause(String text, String complaint) throws IOException {
    Files.writeString(file, text.replace('~', '\n'));
    assertThatThrownBy(() -> Baseline.read(file))
        .isInstanceOf(LintException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContaining(complaint);
  }

  @Test
  void aMutatedFileIsReadOrRefusedInOneLine() throws IOException {
    String text = Files.readString(file);
    Random random = new Random(2);
    int refused = 0;
    for (int round = 0; round < 3000; round++) {
      Files.write(file, Mutations.of(text, random));
      try {
        Baseline.read(file).apply(Samples.result(inA), everything);
      } catch (LintException e) {
        assertThat(e.getMessage()).startsWith(file + ": ").hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 2999);
  }

  private static Coverage below(Path path) {
    return Coverage.of(Request.of(List.of(path)));
  }

  private Finding finding(RuleId rule, String name, int line, String message, String fingerprint)
      throws IOException {
    Path source = folder.resolve(name);
    AtomicFile.write(source, new byte[0]);
    return Samples.finding(rule, new Place(source, line, 1, 1), message, fingerprint);
  }
}
