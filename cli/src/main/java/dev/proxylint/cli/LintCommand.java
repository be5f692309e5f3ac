package dev.proxylint.cli;

import dev.proxylint.api.LintException;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import dev.proxylint.cli.Options.Mode;
import dev.proxylint.cli.fix.FixPlan;
import dev.proxylint.cli.fix.Fixer;
import dev.proxylint.config.Configuration;
import dev.proxylint.config.ConfigurationReader;
import dev.proxylint.report.AtomicFile;
import dev.proxylint.report.Baseline;
import dev.proxylint.report.Baseline.Coverage;
import dev.proxylint.report.Format;
import dev.proxylint.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of the linter: lint, fix or accept, report, and choose the exit code. */
final class LintCommand {
  private static final Path WORKING_FOLDER = Path.of("").toAbsolutePath();

  private final Options options;
  private final Terminal terminal;
  private final Function<Request, Result> linter;
  private final List<String> problems = new ArrayList<>();

  LintCommand(Options options, Terminal terminal, Function<Request, Result> linter) {
    this.options = options;
    this.terminal = terminal;
    this.linter = linter;
  }

  int run() throws IOException {
    Request asked = options.request();
    Configuration configuration = ConfigurationReader.load(asked);
    Request request = asked.withRules(rulesToRun(configuration));
    for (Path entry : request.classpath()) {
      if (!Files.exists(entry)) {
        terminal.tell("warning: " + entry + " is on the class path but does not exist");
      }
    }
    Report report =
        options.mode() == Mode.WRITE_BASELINE
            ? accept(request, Objects.requireNonNull(options.baseline()))
            : judge(request, baseline(configuration));
    if (options.mode() != Mode.DIFF) {
      write(report);
    }
    if (report.result().files() == 0 && report.result().findings().isEmpty()) {
      terminal.tell("warning: no Java file was linted; see exclude in proxylint.yml");
    }
    report.result().remarks().forEach(terminal::tell);
    problems.addAll(report.result().failures());
    problems.forEach(terminal::tell);
    if (!problems.isEmpty()) {
      return ExitCode.NOT_DONE;
    }
    return report.result().findings().stream().anyMatch(options.failOn()::isReachedBy)
        ? ExitCode.FINDINGS
        : ExitCode.CLEAN;
  }

  private Set<RuleId> rulesToRun(Configuration configuration) {
    Set<RuleId> rules = new HashSet<>(options.request().rules());
    rules.removeAll(configuration.off());
    if (rules.isEmpty()) {
      throw new LintException(
          "no rule is left to run after --select, --ignore and the rules that proxylint.yml switches off");
    }
    return rules;
  }

  private @Nullable Baseline baseline(Configuration configuration) {
    Path file = options.baseline() != null ? options.baseline() : configuration.baseline();
    return file == null || options.noBaseline() ? null : Baseline.read(file);
  }

  private Report accept(Request request, Path file) {
    Result result = lint(request);
    if (!result.failures().isEmpty()) {
      problems.add(file + " was not written, since the run is incomplete");
      return report(result, request, null);
    }
    Baseline baseline = Baseline.update(file, result.findings(), Coverage.of(request));
    terminal.tell(
        "accepted " + Report.counted(result.findings().size(), "finding") + " into " + file);
    return report(result, request, baseline);
  }

  private Report judge(Request request, @Nullable Baseline baseline) throws IOException {
    if (options.mode() == Mode.REPORT) {
      return report(lint(request), request, baseline);
    }
    FixPlan plan = new Fixer(each -> report(lint(each), each, baseline).result()).plan(request);
    problems.addAll(plan.refusals());
    if (options.mode() == Mode.DIFF) {
      Report report = report(lint(request), request, baseline);
      write(plan.patch(WORKING_FOLDER));
      terminal.tell("--fix would apply " + plan.summary() + ". " + report.summary());
      return report;
    }
    try {
      plan.save();
      terminal.tell("applied " + plan.summary());
    } catch (LintException e) {
      problems.add(String.valueOf(e.getMessage()));
    }
    return report(lint(request), request, baseline);
  }

  private Result lint(Request request) {
    try (ProgressLine progress = new ProgressLine(terminal, System::nanoTime)) {
      return linter.apply(request.withProgress(progress));
    }
  }

  private Report report(Result result, Request request, @Nullable Baseline baseline) {
    Baseline.Outcome outcome =
        baseline == null ? null : baseline.apply(result, Coverage.of(request));
    boolean colour = terminal.colour() && options.output() == null;
    return new Report(outcome == null ? result : outcome.result(), WORKING_FOLDER, outcome, colour);
  }

  private void write(Report report) throws IOException {
    write(options.format().render(report));
    boolean summaryIsMissed = options.format() != Format.TEXT && report.baseline() != null;
    if (options.output() != null || summaryIsMissed) {
      terminal.tell(report.summary());
    }
  }

  private void write(byte[] content) throws IOException {
    Path file = options.output();
    if (file == null) {
      terminal.out().write(content);
      return;
    }
    try {
      AtomicFile.write(file, content);
    } catch (IOException e) {
      throw new LintException(file + ": cannot write the report: " + AtomicFile.reason(e), e);
    }
  }
}
