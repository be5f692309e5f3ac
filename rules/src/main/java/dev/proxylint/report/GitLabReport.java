package dev.proxylint.report;

import com.google.gson.stream.JsonWriter;
import dev.proxylint.api.Finding;
import dev.proxylint.api.Severity;
import java.io.IOException;
import java.io.Writer;

/** GitLab's Code Quality report. */
final class GitLabReport {
  private GitLabReport() {}

  static void write(Report report, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    json.beginArray();
    for (Finding finding : report.findings()) {
      json.beginObject();
      json.name("description").value(String.join("; ", Wording.sentences(finding)));
      json.name("check_name").value(finding.rule().id());
      json.name("fingerprint").value(finding.fingerprint());
      json.name("severity").value(severity(finding.severity()));
      json.name("location").beginObject();
      json.name("path").value(report.path(finding.place().path()));
      json.name("lines").beginObject().name("begin").value(finding.place().line()).endObject();
      json.endObject().endObject();
    }
    json.endArray();
    out.write('\n');
  }

  private static String severity(Severity severity) {
    return switch (severity) {
      case ERROR -> "critical";
      case WARNING -> "major";
      case INFO -> "info";
    };
  }
}
