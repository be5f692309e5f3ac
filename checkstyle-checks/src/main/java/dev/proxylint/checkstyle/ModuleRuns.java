package dev.proxylint.checkstyle;

import dev.proxylint.Linter;
import dev.proxylint.api.Finding;
import dev.proxylint.api.LintException;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.config.ConfigurationReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The linter and its recent runs, shared by all modules of a configuration and of a build. */
final class ModuleRuns {
  /**
   * What one run found, and why it may have missed something.
   *
   * @param baseline the one that the run's configuration names
   */
  record Run(List<Finding> findings, List<String> failures, @Nullable Path baseline) {}

  private record Key(Settings.Inputs inputs, Path module) {}

  private static final Linter LINTER = new Linter();
  private static final Map<Key, Run> RECENT = new ConcurrentHashMap<>();

  private ModuleRuns() {}

  /**
   * The run over the module of a file. A file that was named itself would be linted even as a test.
   */
  static Run of(AuditedFile file, Settings.Inputs inputs) {
    Request request = inputs.request(List.of(file.module()));
    String unsaved = file.unsaved();
    if (unsaved != null) {
      return lint(request.withTexts(Map.of(file.path(), unsaved)));
    }
    return RECENT.computeIfAbsent(new Key(inputs, file.module()), key -> lint(request));
  }

  /** Files may have changed. The linter still re-reads only those that did. */
  static void forget() {
    RECENT.clear();
  }

  /** Every file that the linter would read for these roots. */
  static List<Path> inputFiles(Settings.Inputs inputs) {
    return LINTER.inputs(inputs.request(inputs.roots()));
  }

  private static Run lint(Request request) {
    try {
      Result result = LINTER.lint(request);
      return new Run(
          result.findings(), result.failures(), ConfigurationReader.load(request).baseline());
    } catch (LintException e) {
      return new Run(
          List.of(),
          hasOnlySkippedSources(request) ? List.of() : List.of(String.valueOf(e.getMessage())),
          null);
    }
  }

  /**
   * Checkstyle has shown a Java file here, so if the linter has none, it is a test or generated.
   */
  private static boolean hasOnlySkippedSources(Request request) {
    try {
      return LINTER.inputs(request).stream()
          .filter(file -> file.toString().endsWith(".java"))
          .noneMatch(file -> request.paths().stream().anyMatch(file::startsWith));
    } catch (LintException e) {
      return false;
    }
  }
}
