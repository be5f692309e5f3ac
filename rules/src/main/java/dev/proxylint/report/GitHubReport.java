package dev.proxylint.report;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Place;
import dev.proxylint.api.Related;
import dev.proxylint.api.Severity;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Workflow commands that GitHub Actions turns into annotations. */
final class GitHubReport {
  private GitHubReport() {}

  /** Gravest first, since GitHub shows only the first few annotations of a step. */
  static void write(Report report, Writer out) throws IOException {
    List<Finding> findings = new ArrayList<>(report.findings());
    findings.sort(Comparator.comparing(Finding::severity).reversed());
    for (Finding finding : findings) {
      Place place = finding.place();
      List<String> lines = Wording.sentences(finding);
      for (Related related : finding.related()) {
        lines.add(report.position(related.place()) + ": " + related.message());
      }
      out.append("::")
          .append(finding.severity() == Severity.INFO ? "notice" : finding.severity().id())
          .append(" file=" + property(report.path(place.path())))
          .append(",line=" + place.line())
          .append(",col=" + place.column())
          .append(",endColumn=" + (place.column() + place.length()))
          .append(",title=" + finding.rule().id())
          .append("::")
          .append(lines.stream().map(GitHubReport::data).collect(Collectors.joining("%0A")))
          .append('\n');
    }
  }

  private static String data(String text) {
    return Printable.line(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
