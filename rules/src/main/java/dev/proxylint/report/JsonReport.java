package dev.proxylint.report;

import com.google.gson.stream.JsonWriter;
import dev.proxylint.api.Finding;
import dev.proxylint.api.Place;
import dev.proxylint.api.Related;
import dev.proxylint.api.Severity;
import java.io.IOException;
import java.io.Writer;

/** Everything about each finding, for scripts. Fields may be added, but never change. */
final class JsonReport {
  private JsonReport() {}

  static void write(Report report, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    json.beginObject().name("version").value(1).name("findings").beginArray();
    for (Finding finding : report.findings()) {
      finding(report, finding, json);
    }
    json.endArray().name("summary").beginObject();
    json.name("files").value(report.result().files());
    json.name("errors").value(report.count(Severity.ERROR));
    json.name("warnings").value(report.count(Severity.WARNING));
    json.name("infos").value(report.count(Severity.INFO));
    json.name("failures").value(report.result().failures().size());
    Baseline.Outcome baseline = report.baseline();
    if (baseline != null) {
      json.name("baseline").beginObject();
      json.name("matched").value(baseline.matched()).name("stale").value(baseline.stale());
      json.endObject();
    }
    json.endObject().endObject();
    out.write('\n');
  }

  private static void finding(Report report, Finding finding, JsonWriter json) throws IOException {
    json.beginObject();
    json.name("rule").value(finding.rule().id());
    json.name("severity").value(finding.severity().id());
    place(report, finding.place(), json);
    json.name("message").value(finding.message());
    json.name("notes").beginArray();
    for (String note : finding.notes()) {
      json.value(note);
    }
    json.endArray();
    json.name("advice").value(finding.advice());
    json.name("fingerprint").value(finding.fingerprint());
    json.name("related").beginArray();
    for (Related related : finding.related()) {
      json.beginObject();
      place(report, related.place(), json);
      json.name("message").value(related.message());
      json.endObject();
    }
    json.endArray().endObject();
  }

  private static void place(Report report, Place place, JsonWriter json) throws IOException {
    json.name("path").value(report.path(place.path()));
    json.name("line").value(place.line());
    json.name("column").value(place.column());
  }
}
