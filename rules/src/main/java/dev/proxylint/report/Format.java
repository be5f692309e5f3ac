package dev.proxylint.report;

import dev.proxylint.api.Result;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The report formats. Write them in UTF-8. */
public enum Format {
  TEXT,
  JSON,
  SARIF,
  CHECKSTYLE,
  GITHUB,
  GITLAB,
  HTML;

  /** The format with exactly this name. */
  public static Optional<Format> named(String id) {
    return Arrays.stream(values()).filter(format -> format.id().equals(id)).findFirst();
  }

  /** The name that users read and write. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Writes a result with paths relative to {@code base}, and flushes. */
  public void write(Result result, Path base, Writer out) throws IOException {
    write(new Report(result, base, null, false), out);
  }

  /** Writes a report, and flushes. */
  public void write(Report report, Writer out) throws IOException {
    switch (this) {
      case TEXT -> new TextReport(report, out).write();
      case JSON -> JsonReport.write(report, out);
      case SARIF -> new SarifReport(report, out).write();
      case CHECKSTYLE -> CheckstyleReport.write(report, out);
      case GITHUB -> GitHubReport.write(report, out);
      case GITLAB -> GitLabReport.write(report, out);
      case HTML -> new HtmlReport(report, out).write();
    }
    out.flush();
  }
}
