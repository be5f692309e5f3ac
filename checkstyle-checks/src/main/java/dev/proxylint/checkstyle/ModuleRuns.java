package dev.proxylint.checkstyle;

import dev.proxylint.Linter;
import dev.proxylint.api.Finding;
import dev.proxylint.api.LintException;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import dev.proxylint.config.ConfigurationReader;
import dev.proxylint.read.project.ProjectRoot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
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

  /** A run over a whole project, and the files that it has read. */
  private record Whole(Run run, List<Path> files) {}

  private static final Linter LINTER = new Linter();
  private static final Map<Key, Run> RECENT = new ConcurrentHashMap<>();

  private static final Set<Key> PROJECTS = ConcurrentHashMap.newKeySet();
  private static final Map<Key, Whole> WHOLES = new ConcurrentHashMap<>();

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
    return RECENT.computeIfAbsent(
        new Key(inputs, file.module()), key -> shared(key).orElseGet(() -> lint(request)));
  }

  /** Files may have changed. The linter still re-reads only those that did. */
  static void forget() {
    RECENT.clear();
    PROJECTS.clear();
    WHOLES.clear();
  }

  /** Every file that the linter would read for these roots. */
  static List<Path> inputFiles(Settings.Inputs inputs) {
    return LINTER.inputs(inputs.request(inputs.roots()));
  }

  /** An audit that comes to a second module of a project will come to all: one run serves them. */
  private static Optional<Run> shared(Key key) {
    Path module = key.module;
    Path root =
        WHOLES.keySet().stream()
            .map(Key::module)
            .filter(module::startsWith)
            .findFirst()
            .orElseGet(() -> ProjectRoot.of(module));
    Key project = new Key(key.inputs, root);
    if (PROJECTS.add(project) || hasOwnConfiguration(module, root)) {
      return Optional.empty();
    }
    Whole whole = WHOLES.computeIfAbsent(project, ModuleRuns::lintWhole);
    Run run = whole.run;
    return run.failures.isEmpty() && whole.files.stream().anyMatch(file -> file.startsWith(module))
        ? Optional.of(
            new Run(
                run.findings.stream().filter(finding -> concerns(finding, module)).toList(),
                List.of(),
                run.baseline))
        : Optional.empty();
  }

  private static Whole lintWhole(Key project) {
    Request request = project.inputs.request(List.of(project.module));
    Run run = lint(request);
    return new Whole(run, run.failures.isEmpty() ? LINTER.inputs(request) : List.of());
  }

  private static boolean hasOwnConfiguration(Path module, Path root) {
    return Stream.iterate(module, folder -> folder != null && !folder.equals(root), Path::getParent)
        .anyMatch(folder -> Files.exists(folder.resolve(ConfigurationReader.FILE_NAME)));
  }

  /** A build file above a module that cannot be read concerns that module too. */
  private static boolean concerns(Finding finding, Path module) {
    Path file = finding.place().path();
    return file.startsWith(module)
        || (finding.rule() == RuleId.UNREADABLE_SOURCE && module.startsWith(file.getParent()));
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
