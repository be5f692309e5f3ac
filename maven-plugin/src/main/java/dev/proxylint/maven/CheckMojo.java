package dev.proxylint.maven;

import dev.proxylint.api.Finding;
import dev.proxylint.api.LintException;
import dev.proxylint.api.Place;
import dev.proxylint.api.Result;
import dev.proxylint.report.AtomicFile;
import dev.proxylint.report.Baseline;
import dev.proxylint.report.Baseline.Coverage;
import dev.proxylint.report.Format;
import dev.proxylint.report.Printable;
import dev.proxylint.report.Report;
import dev.proxylint.report.Threshold;
import dev.proxylint.report.Wording;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.jspecify.annotations.Nullable;

/** Prints the findings of a module, and fails the build on them. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends LintMojo {
  /** The mildest severity that fails the build: error, warning, info or never. */
  @Parameter(property = "proxylint.failOn", defaultValue = "warning")
  private String failOn = "warning";

  /** The reports to write: text, json, sarif, checkstyle, github, gitlab, html. */
  @Parameter(property = "proxylint.formats")
  private List<String> formats = List.of();

  /** The folder for the module's reports. */
  @Parameter(defaultValue = "${project.build.directory}/proxylint")
  private File reportDirectory = new File("");

  @Inject
  public CheckMojo(
      MavenSession session, MavenProject project, ProjectDependenciesResolver resolver) {
    super(session, project, resolver);
  }

  @Override
  void accept(Result found, Coverage coverage, @Nullable Path baseline)
      throws MojoFailureException {
    Threshold threshold =
        Threshold.named(failOn).orElseThrow(() -> notOneOf("failOn", failOn, Threshold.ids()));
    Baseline.Outcome outcome =
        baseline == null ? null : Baseline.read(baseline).apply(found, coverage);
    Result result = outcome == null ? found : outcome.result();
    Report report =
        new Report(result, Path.of(session.getExecutionRootDirectory()), outcome, false);
    formats.stream().map(CheckMojo::format).toList().forEach(format -> write(format, report));
    result.findings().forEach(this::print);
    getLog().info(report.summary());
    long failing = result.findings().stream().filter(threshold::isReachedBy).count();
    if (failing > 0) {
      throw new MojoFailureException(
          "proxylint has " + Report.counted(failing, "finding") + " at or above " + failOn);
    }
  }

  /** One log entry, so that the lines of a finding stay together in a parallel build. */
  private void print(Finding finding) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s: %s[%s]: %s"
            .formatted(
                position(finding.place()),
                finding.severity().id(),
                finding.rule().id(),
                finding.message()));
    finding.related().forEach(step -> lines.add(position(step.place()) + ": " + step.message()));
    lines.addAll(Wording.details(finding));
    Consumer<String> log =
        switch (finding.severity()) {
          case ERROR -> getLog()::error;
          case WARNING -> getLog()::warn;
          case INFO -> getLog()::info;
        };
    // Source text in a message must not reach the terminal as a control sequence.
    lines.replaceAll(Printable::line);
    log.accept(String.join(System.lineSeparator() + "    ", lines));
  }

  private static String position(Place place) {
    return place.path() + ":" + place.line() + ":" + place.column();
  }

  private void write(Format format, Report report) {
    Path file = reportDirectory.toPath().resolve(fileName(format));
    try {
      AtomicFile.write(file, format.render(report));
    } catch (IOException e) {
      throw new LintException(file + ": cannot write the report: " + AtomicFile.reason(e), e);
    }
  }

  private static String fileName(Format format) {
    return switch (format) {
      case TEXT -> "proxylint.txt";
      case JSON, SARIF, HTML -> "proxylint." + format.id();
      case CHECKSTYLE -> "proxylint-checkstyle.xml";
      case GITHUB -> "proxylint-github.txt";
      case GITLAB -> "proxylint-gitlab.json";
    };
  }

  private static Format format(String name) {
    return Format.named(name.strip()).orElseThrow(() -> notOneOf("formats", name, Format.ids()));
  }

  private static LintException notOneOf(String parameter, String value, List<String> known) {
    return new LintException(
        parameter + ": '" + value + "' is not one of " + String.join(", ", known));
  }
}
