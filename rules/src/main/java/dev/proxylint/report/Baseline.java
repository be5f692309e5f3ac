package dev.proxylint.report;

import dev.proxylint.api.Finding;
import dev.proxylint.api.LintException;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import dev.proxylint.report.BaselineFile.Entry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The findings that a team has accepted for now, known by their fingerprints. */
public final class Baseline {
  /**
   * A run seen against a baseline.
   *
   * @param result with only the findings that the baseline does not hold
   * @param matched how many findings it holds
   * @param stale how many entries, within the paths and rules of the run, were not found again
   */
  public record Outcome(Result result, int matched, int stale) {}

  /** The rules and files for which a run speaks. Other entries are neither stale nor dropped. */
  public record Coverage(Set<RuleId> rules, Predicate<Path> files) {
    public static Coverage of(Request request) {
      return new Coverage(
          request.rules(), file -> request.paths().stream().anyMatch(file::startsWith));
    }

    /** For a host that leaves the findings of some files to another run. */
    public Coverage without(Predicate<Path> foreign) {
      return new Coverage(rules, files.and(foreign.negate()));
    }

    private boolean covers(Entry entry) {
      return RuleId.named(entry.rule()).filter(rules::contains).isPresent()
          && files.test(entry.path());
    }
  }

  private final List<Entry> entries;
  private final Set<String> fingerprints;

  private Baseline(List<Entry> entries) {
    this.entries = entries;
    this.fingerprints = entries.stream().map(Entry::fingerprint).collect(Collectors.toSet());
  }

  /**
   * Reads a baseline file.
   *
   * @throws LintException if it is missing, damaged or of a newer version
   */
  public static Baseline read(Path file) {
    return new Baseline(BaselineFile.read(file));
  }

  /**
   * Replaces the file, atomically, by one that holds just these findings.
   *
   * @throws LintException if it cannot be written
   */
  public static void write(Path file, List<Finding> findings) {
    BaselineFile.write(file, findings.stream().map(Baseline::entry).toList());
  }

  /**
   * Like {@link #write}, but keeps the entries for other files and rules than those that were
   * covered, so that a partial run does not lose them.
   *
   * @throws LintException also if the file holds anything but a baseline that can be read
   */
  public static Baseline update(Path file, List<Finding> findings, Coverage run) {
    boolean hasContent = Files.isRegularFile(file) && file.toFile().length() > 0;
    Set<String> found = fingerprints(findings);
    Stream<Entry> kept =
        (hasContent ? BaselineFile.read(file).stream() : Stream.<Entry>empty())
            .filter(entry -> !run.covers(entry) && !found.contains(entry.fingerprint()))
            .filter(entry -> Files.exists(entry.path()));
    List<Entry> entries = Stream.concat(kept, findings.stream().map(Baseline::entry)).toList();
    BaselineFile.write(file, entries);
    return new Baseline(entries);
  }

  public boolean contains(Finding finding) {
    return fingerprints.contains(finding.fingerprint());
  }

  /** Takes the accepted findings out of the result of a run. */
  public Outcome apply(Result result, Coverage run) {
    List<Finding> fresh = result.findings().stream().filter(each -> !contains(each)).toList();
    Set<String> found = fingerprints(result.findings());
    long stale =
        entries.stream()
            .filter(entry -> !found.contains(entry.fingerprint()) && run.covers(entry))
            .count();
    return new Outcome(
        new Result(fresh, result.files(), result.failures(), result.remarks(), result.encodings()),
        result.findings().size() - fresh.size(),
        (int) stale);
  }

  private static Set<String> fingerprints(List<Finding> findings) {
    return findings.stream().map(Finding::fingerprint).collect(Collectors.toSet());
  }

  private static Entry entry(Finding finding) {
    return new Entry(
        finding.place().path(), finding.rule().id(), finding.fingerprint(), finding.message());
  }
}
