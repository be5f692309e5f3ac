package dev.proxylint.report;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The report formats. */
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

  public static List<String> ids() {
    return Arrays.stream(values()).map(Format::id).toList();
  }

  /** The name that users read and write. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The report in UTF-8. */
  public byte[] render(Report report) throws IOException {
    StringWriter text = new StringWriter();
    write(report, text);
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  void write(Report report, Writer out) throws IOException {
    switch (this) {
      case TEXT -> new TextReport(report, out).write();
      case JSON -> JsonReport.write(report, out);
      case SARIF -> new SarifReport(report, out).write();
      case CHECKSTYLE -> CheckstyleReport.write(report, out);
      case GITHUB -> GitHubReport.write(report, out);
      case GITLAB -> GitLabReport.write(report, out);
      case HTML -> new HtmlReport(report, out).write();
    }
  }
}
