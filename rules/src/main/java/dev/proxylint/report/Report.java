package dev.proxylint.report;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Place;
import dev.proxylint.api.Result;
import dev.proxylint.api.Severity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A result, and how to show it.
 *
 * @param base the folder that paths are shown relative to
 * @param baseline the counts to show, if a baseline was applied to the result
 * @param colour whether text goes to a terminal that shows colours
 */
public record Report(
    Result result, Path base, Baseline.@Nullable Outcome baseline, boolean colour) {
  List<Finding> findings() {
    return result.findings();
  }

  String path(Path path) {
    return RelativePath.of(base, path);
  }

  String position(Place place) {
    return path(place.path()) + ":" + place.line() + ":" + place.column();
  }

  long count(Severity severity) {
    return findings().stream().filter(finding -> finding.severity() == severity).count();
  }

  /** Such as {@code 2 errors, 1 warning in 412 files}. */
  public String summary() {
    List<String> parts = new ArrayList<>();
    for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.INFO)) {
      long count = count(severity);
      if (count > 0) {
        parts.add(severity == Severity.INFO ? count + " info" : counted(count, severity.id()));
      }
    }
    String none = baseline == null ? "No findings" : "No new findings";
    StringBuilder text = new StringBuilder(parts.isEmpty() ? none : String.join(", ", parts));
    text.append(" in ").append(counted(result.files(), "file"));
    if (baseline != null) {
      text.append(" (baseline: ").append(baseline.matched()).append(" matched, ");
      text.append(baseline.stale()).append(" stale)");
    }
    if (!result.failures().isEmpty()) {
      text.append("; incomplete: ").append(counted(result.failures().size(), "internal failure"));
    }
    return text.toString();
  }

  /** A count with its noun, such as {@code 1 file} or {@code 2 files}. */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
