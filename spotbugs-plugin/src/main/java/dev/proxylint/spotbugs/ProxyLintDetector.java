package dev.proxylint.spotbugs;

import dev.proxylint.Linter;
import dev.proxylint.api.Finding;
import dev.proxylint.api.LintException;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import dev.proxylint.config.ConfigurationReader;
import dev.proxylint.report.Baseline;
import edu.umd.cs.findbugs.BugReporter;
import edu.umd.cs.findbugs.Detector2;
import edu.umd.cs.findbugs.Project;
import edu.umd.cs.findbugs.ba.AnalysisContext;
import edu.umd.cs.findbugs.classfile.CheckedAnalysisException;
import edu.umd.cs.findbugs.classfile.ClassDescriptor;
import edu.umd.cs.findbugs.classfile.Global;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.bcel.classfile.JavaClass;
import org.jspecify.annotations.Nullable;

/**
 * Lints the sources in one run, beside SpotBugs, and reports on the classes that it has analysed.
 */
public final class ProxyLintDetector implements Detector2 {
  /** Shared, so that an IDE or a build that does not fork reads each file once. */
  private static final Linter LINTER = new Linter();

  private final BugReporter reporter;
  private final VisitedClasses classes = new VisitedClasses();
  private final Bugs bugs = new Bugs(this, classes);
  private @Nullable CompletableFuture<Result> running;

  public ProxyLintDetector(BugReporter reporter) {
    this.reporter = reporter;
  }

  @Override
  public void visitClass(ClassDescriptor descriptor) throws CheckedAnalysisException {
    if (running == null) {
      Project project = project();
      // SpotBugs works on one thread, so a second core does this for nothing.
      running =
          CompletableFuture.supplyAsync(
              () -> LINTER.lint(requestFor(project)), ProxyLintDetector::start);
    }
    classes.add(
        CompiledClass.of(Global.getAnalysisCache().getClassAnalysis(JavaClass.class, descriptor)));
  }

  @Override
  public void finishPass() {
    if (classes.all().isEmpty()) {
      return;
    }
    // An exception out of this method would end the whole of SpotBugs' analysis.
    try {
      report(project());
    } catch (LintException e) {
      alarm(BugPatterns.FAILED, "proxylint could not run: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      alarm(BugPatterns.FAILED, "proxylint ran out of memory; give SpotBugs a larger heap");
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      alarm(BugPatterns.FAILED, "proxylint failed: " + e);
    }
  }

  private static Project project() {
    return AnalysisContext.currentAnalysisContext().getSourceFinder().getProject();
  }

  private static Request requestFor(Project project) {
    return Request.of(SourceRoots.of(project).withoutTests())
        .withClasspath(SourceRoots.existing(project.getAuxClasspathEntryList()))
        .withThreads(Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "proxylint");
    thread.setDaemon(true);
    thread.start();
  }

  private Result result() {
    try {
      return Objects.requireNonNull(running).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private void report(Project project) {
    SourceRoots roots = SourceRoots.of(project);
    if (!roots.holdAny(classes::isSource)) {
      alarm(
          BugPatterns.of(RuleId.UNREADABLE_SOURCE),
          "proxylint found no Java source for the analysed classes, so it checked nothing."
              + " Name the source folders with -sourcepath or the system property "
              + SourceRoots.PROPERTY);
      return;
    }
    if (roots.withoutTests().isEmpty()) {
      return;
    }
    Request request = requestFor(project);
    Result result;
    try {
      result = result();
    } catch (LintException e) {
      // The sources are there, so if the linter has none of them, they are tests or generated.
      if (LINTER.inputs(request).stream()
          .noneMatch(file -> roots.hold(file) && classes.isSource(file))) {
        return;
      }
      throw e;
    }
    Path accepted = ConfigurationReader.load(request).baseline();
    Baseline baseline = accepted == null ? null : Baseline.read(accepted);
    for (Finding finding : result.findings()) {
      if (baseline == null || !baseline.contains(finding)) {
        bugs.of(finding).ifPresent(reporter::reportBug);
      }
    }
    for (String failure : result.failures()) {
      alarm(BugPatterns.FAILED, "proxylint failed: " + failure);
    }
  }

  /** A bug needs a class, and a filter that is meant for that class must not hide this one. */
  private void alarm(String type, String text) {
    AtomicBoolean reported = new AtomicBoolean();
    reporter.addObserver(bug -> reported.set(true));
    for (CompiledClass carrier : classes.all()) {
      if (!reported.get()) {
        reporter.reportBug(bugs.aboutTheRun(type, text, carrier));
      }
    }
  }
}
