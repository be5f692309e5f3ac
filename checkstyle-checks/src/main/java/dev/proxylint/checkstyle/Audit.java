package dev.proxylint.checkstyle;

import com.puppycrawl.tools.checkstyle.api.FileText;
import dev.proxylint.api.Finding;
import dev.proxylint.api.LintException;
import dev.proxylint.api.Place;
import dev.proxylint.api.Related;
import dev.proxylint.checkstyle.ModuleRuns.Run;
import dev.proxylint.report.Baseline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One module's view of one audit. A build module is linted when its first file comes by, and each
 * finding is handed out with its file: Checkstyle's filters, reports and cache all go by file.
 */
final class Audit {
  /** The remarks of one run by file, and those that belong to every file. */
  private record Sorted(Map<Path, List<Remark>> byFile, List<Remark> failures) {}

  private final Settings settings;
  private final Map<Path, Sorted> modules = new HashMap<>();
  private final Set<Path> seen = new HashSet<>();
  private final Map<Path, Optional<Path>> builds = new HashMap<>();
  private long started;

  Audit(Settings settings) {
    this.settings = settings;
    restart();
  }

  /** IDEs keep their modules from one audit to the next. */
  void restart() {
    modules.clear();
    seen.clear();
    builds.clear();
    started = System.currentTimeMillis();
    ModuleRuns.forget();
  }

  String cacheKey() {
    return CacheKey.of(settings);
  }

  List<Remark> remarksOn(FileText text) {
    AuditedFile file = AuditedFile.of(text, settings.inputs().roots(), builds);
    // An audit that a syntax error cut short is not announced as over.
    long saved = file.path().toFile().lastModified();
    if (seen.contains(file.path()) || (saved > started && saved <= System.currentTimeMillis())) {
      restart();
    }
    seen.add(file.path());
    Sorted sorted =
        file.unsaved() != null
            ? lint(file)
            : modules.computeIfAbsent(file.module(), module -> lint(file));
    List<Remark> remarks = new ArrayList<>(sorted.failures());
    remarks.addAll(sorted.byFile().getOrDefault(file.path(), List.of()));
    return remarks;
  }

  private Sorted lint(AuditedFile first) {
    Run run = ModuleRuns.of(first, settings.inputs());
    Sorted sorted = new Sorted(new HashMap<>(), new ArrayList<>());
    // On every file, so that neither a suppressed file nor the cache lets the audit pass.
    run.failures().forEach(failure -> sorted.failures().add(Remark.ofFailure(failure)));
    try {
      for (Finding finding : wanted(run)) {
        Place place = carrier(finding, first);
        sorted
            .byFile()
            .computeIfAbsent(place.path(), path -> new ArrayList<>())
            .add(Remark.of(finding, place));
      }
    } catch (LintException e) {
      sorted.failures().add(Remark.ofFailure(String.valueOf(e.getMessage())));
    }
    return sorted;
  }

  private List<Finding> wanted(Run run) {
    Path file = settings.baseline() != null ? settings.baseline() : run.baseline();
    Baseline baseline = file == null ? null : Baseline.read(file);
    return run.findings().stream()
        .filter(finding -> settings.rules().contains(finding.rule()))
        .filter(finding -> baseline == null || !baseline.contains(finding))
        .toList();
  }

  /** Builds hand Checkstyle no XML, so a finding there goes to the Java code that it concerns. */
  private static Place carrier(Finding finding, AuditedFile first) {
    if (isJava(finding.place())) {
      return finding.place();
    }
    return finding.related().stream()
        .map(Related::place)
        .filter(place -> isJava(place) && place.path().startsWith(first.module()))
        .findFirst()
        .orElse(new Place(first.path(), 1, 1, 0));
  }

  private static boolean isJava(Place place) {
    return place.path().toString().endsWith(".java");
  }
}
