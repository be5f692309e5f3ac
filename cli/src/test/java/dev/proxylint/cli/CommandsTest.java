package dev.proxylint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  @TempDir Path folder;
  private Path file;
  private Function<Request, Result> linter;
  private Terminal terminal = Terminal.of(out, err, "", Map.of());

  @BeforeEach
  void writeSource() throws IOException {
    file = Files.writeString(folder.resolve("A.java"), "leak1 split\n");
    linter =
        new WordLinter(file, UTF_8)
            .finding(RuleId.LEAKED_THIS, "leak\\d", "tight")
            .finding(RuleId.SPLIT_TRANSACTION, "split", "whole");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $                                                    | 1 | 1 warning, 1 info
          --fail-on error $                                    | 0 | 1 warning, 1 info
          $ --fail-on=never                                    | 0 | 1 warning, 1 info
          --ignore LeakedThis $                                | 0 | 1 info in
          --select SplitTransaction --fail-on info $           | 1 | 1 info in
          --select ScopeMismatch,LeakedThis -- $               | 1 | 1 warning in
          --select LeakedThis --select SplitTransaction $      | 1 | 1 warning, 1 info
          --format json $                                      | 1 | "rule": "LeakedThis"
          --format sarif $                                     | 1 | "artifactChanges"
          rules                                                | 0 | UnreadableSource
          explain LeakedThis                                   | 0 | What happens
          explain --help                                       | 0 | --write-baseline
          --version                                            | 0 | proxylint
          """)
  void reportsOnStandardOutput(String args, int exitCode, String output) {
    assertThat(run(args)).isEqualTo(exitCode);
    assertThat(out.toString(UTF_8)).contains(output);
    assertThat(err.toString(UTF_8)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $/none                                    | none: no such file or folder
          --fromat=json $                           | did you mean '--format'?
          $ --format                                | Missing required parameter
          --format sarf $                           | did you mean 'sarif'?
          --select LeakThis $                       | did you mean 'LeakedThis'?
          --select LeakedThis --ignore LeakedThis $ | no rule is left
          --fail-on warn $                          | did you mean 'warning'?
          --encoding utf9 $                         | unknown encoding
          --fix --diff $                            | cannot be used together
          --diff --format json $                    | cannot be used with --format
          --baseline $/none.json $                  | none.json: cannot read the baseline
          --config $/none.yml $                     | none.yml: cannot read the configuration
          --output $ $                              | cannot write the report
          --output $/A.java/x $                     | cannot write the report
          explain                                   | usage: proxylint explain RULE
          explain SelfInvokedTx                     | did you mean 'SelfInvoked
          explain Foo                               | use one of SelfInvokedTransaction
          """)
  void refusesInOneLine(String args, String complaint) {
    assertThat(run(args)).isEqualTo(2);
    assertThat(out.size()).isZero();
    assertThat(err.toString(UTF_8)).startsWith("proxylint: ").contains(complaint).hasLineCount(1);
  }

  @Test
  void handsTheOptionsToTheEngine() throws IOException {
    Path jar = Files.createFile(folder.resolve("a.jar"));
    Path config = Files.createFile(folder.resolve("other.yml"));
    List<Request> seen = new ArrayList<>();
    linter =
        linter.compose(
            request -> {
              seen.add(request);
              return request;
            });
    run(
        "--classpath $/*"
            + File.pathSeparator
            + "$ --encoding GBK --include-tests --verbose --config $/other.yml $/A.java $");
    assertThat(seen)
        .singleElement()
        .extracting(
            Request::paths,
            Request::classpath,
            Request::encoding,
            Request::includeTests,
            Request::verbose,
            Request::configFile)
        .containsExactly(
            List.of(file, folder),
            List.of(jar, folder),
            Charset.forName("GBK"),
            true,
            true,
            config);
  }

  @Test
  void aFailureKeepsTheReportAndFailsTheRun() {
    linter =
        linter.andThen(
            found -> new Result(found.findings(), 1, List.of("a rule broke"), List.of(), Map.of()));
    assertThat(run("--fail-on never $")).isEqualTo(2);
    assertThat(out.toString(UTF_8)).contains("warning[LeakedThis]");
    assertThat(err.toString(UTF_8)).contains("a rule broke");
    assertThat(run("--write-baseline $/b.json $")).isEqualTo(2);
    assertThat(folder.resolve("b.json")).doesNotExist();
  }

  @Test
  void aCrashIsOneLineAndNotAFinding() {
    linter =
        request -> {
          throw new StackOverflowError();
        };
    assertThat(run("$")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("internal error").hasLineCount(1);
  }

  @Test
  void onlyFindingsOutsideTheBaselineFailOrAreFixed() throws IOException {
    assertThat(run("--write-baseline $/b.json $")).isZero();
    assertThat(run("--baseline $/b.json $")).isZero();
    Files.writeString(file, "leak1 leak2");
    Files.writeString(folder.resolve("proxylint.yml"), "baseline: b.json");
    assertThat(run("$")).isOne();
    assertThat(out.toString(UTF_8)).contains("1 warning in 1 file (baseline: 1 matched, 1 stale)");
    assertThat(run("--fix $")).isZero();
    assertThat(file).hasContent("leak1 tight");
    assertThat(run("--no-baseline $")).isOne();
  }

  @Test
  void diffChangesNothingAndASecondFixNeither() {
    assertThat(run("--diff $")).isOne();
    assertThat(out.toString(UTF_8)).startsWith("--- a/").endsWith("-leak1 split\n+tight whole\n");
    assertThat(file).hasContent("leak1 split");
    assertThat(run("--fix $")).isZero();
    assertThat(err.toString(UTF_8)).contains("applied 2 fixes to 1 file");
    assertThat(run("--fix $")).isZero();
    assertThat(err.toString(UTF_8)).contains("applied no fixes");
    assertThat(file).hasContent("tight whole");
  }

  @Test
  void coloursOnlyATerminalThatWantsThem() {
    terminal = Terminal.of(out, err, "out", Map.of("TERM", "xterm"));
    run("$");
    assertThat(out.toString(UTF_8)).contains("\033[");
    assertThat(run("--output $/new/report.txt $")).isOne();
    assertThat(out.size()).isZero();
    assertThat(folder.resolve("new/report.txt"))
        .content()
        .contains("LeakedThis")
        .doesNotContain("\033");
    assertThat(Terminal.of(out, err, "out", Map.of("TERM", "xterm", "NO_COLOR", "1")).colour())
        .isFalse();
    assertThat(Terminal.of(out, err, "err", Map.of("TERM", "xterm")).colour()).isFalse();
  }

  @Test
  void progressShowsOnlyInALongRunAndIsErased() {
    AtomicLong nanos = new AtomicLong();
    try (ProgressLine line =
        new ProgressLine(Terminal.of(out, err, "err", Map.of("TERM", "xterm")), nanos::get)) {
      line.at("reading", 1, 9);
      nanos.set(2_000_000_000L);
      line.at("reading", 5, 9);
      line.at("reading", 6, 9);
    }
    assertThat(err.toString(UTF_8)).isEqualTo("\r\033[Kreading 5/9\r\033[K");
  }

  @Test
  void theManualNamesEveryOption() {
    assertThat(Path.of("../docs/command-line.md"))
        .content(UTF_8)
        .contains(Stream.of(Option.values()).map(option -> "| `" + option.flag()).toList());
  }

  /** Runs with the words of {@code args}, in which $ stands for the project's folder. */
  private int run(String args) {
    out.reset();
    err.reset();
    List<String> words =
        Stream.of(args.split(" ")).map(word -> word.replace("$", folder.toString())).toList();
    return new Commands(terminal, linter).run(words);
  }
}
