package dev.proxylint.report;

import com.google.gson.stream.JsonWriter;
import dev.proxylint.api.Finding;
import dev.proxylint.api.Fix;
import dev.proxylint.api.Place;
import dev.proxylint.api.Related;
import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** SARIF 2.1.0, with rule help, code flows, fingerprints and fixes. */
final class SarifReport {
  private static final String ROOT = "%SRCROOT%";
  private static final List<RuleId> RULES = List.of(RuleId.values());

  private final Report report;
  private final Writer out;
  private final JsonWriter json;

  SarifReport(Report report, Writer out) {
    this.report = report;
    this.out = out;
    this.json = new JsonWriter(out);
  }

  void write() throws IOException {
    json.setIndent("  ");
    json.beginObject();
    json.name("$schema").value("https://json.schemastore.org/sarif-2.1.0.json");
    json.name("version").value("2.1.0");
    json.name("runs").beginArray().beginObject();
    tool();
    invocation();
    String root = report.base().toAbsolutePath().normalize().toUri().toASCIIString();
    json.name("originalUriBaseIds").beginObject().name(ROOT).beginObject();
    json.name("uri").value(root.endsWith("/") ? root : root + "/").endObject().endObject();
    json.name("columnKind").value("utf16CodeUnits");
    json.name("results").beginArray();
    for (Finding finding : report.findings()) {
      result(finding);
    }
    json.endArray().endObject().endArray().endObject();
    out.write('\n');
  }

  private void tool() throws IOException {
    json.name("tool").beginObject().name("driver").beginObject();
    json.name("name").value("proxylint").name("version").value(Release.version());
    json.name("rules").beginArray();
    for (RuleId rule : RULES) {
      json.beginObject().name("id").value(rule.id());
      json.name("shortDescription").beginObject().name("text").value(rule.summary()).endObject();
      json.name("fullDescription").beginObject().name("text").value(rule.summary()).endObject();
      json.name("help").beginObject().name("text").value(RulePages.text(rule));
      json.name("markdown").value(rule.page()).endObject();
      json.name("defaultConfiguration").beginObject();
      json.name("level").value(level(rule.severity())).endObject();
      json.name("properties").beginObject().name("tags").beginArray();
      json.value(rule.group().title()).endArray().endObject();
      json.endObject();
    }
    json.endArray().endObject().endObject();
  }

  private void invocation() throws IOException {
    List<String> failures = report.result().failures();
    json.name("invocations").beginArray().beginObject();
    json.name("executionSuccessful").value(failures.isEmpty());
    json.name("toolExecutionNotifications").beginArray();
    for (String failure : failures) {
      json.beginObject().name("level").value("error");
      message("message", failure);
      json.endObject();
    }
    json.endArray().endObject().endArray();
  }

  private void result(Finding finding) throws IOException {
    json.beginObject();
    json.name("ruleId").value(finding.rule().id());
    json.name("ruleIndex").value(RULES.indexOf(finding.rule()));
    json.name("level").value(level(finding.severity()));
    message("message", String.join("\n", Wording.sentences(finding)));
    json.name("locations").beginArray().beginObject();
    physicalLocation(finding.place());
    json.endObject().endArray();
    json.name("partialFingerprints").beginObject();
    json.name("proxylint/v1").value(finding.fingerprint()).endObject();
    relatedLocations(finding.related());
    codeFlow(Trail.of(finding));
    if (!finding.fixes().isEmpty()) {
      json.name("fixes").beginArray();
      for (Fix fix : finding.fixes()) {
        fix(fix);
      }
      json.endArray();
    }
    json.endObject();
  }

  private void relatedLocations(List<Related> places) throws IOException {
    json.name("relatedLocations").beginArray();
    int id = 1;
    for (Related related : places) {
      json.beginObject().name("id").value(id++);
      physicalLocation(related.place());
      message("message", related.message());
      json.endObject();
    }
    json.endArray();
  }

  private void codeFlow(List<Related> steps) throws IOException {
    if (steps.size() < 2) {
      return;
    }
    json.name("codeFlows").beginArray().beginObject();
    json.name("threadFlows").beginArray().beginObject().name("locations").beginArray();
    for (Related step : steps) {
      json.beginObject().name("location").beginObject();
      physicalLocation(step.place());
      message("message", step.message());
      json.endObject().endObject();
    }
    json.endArray().endObject().endArray().endObject().endArray();
  }

  private void fix(Fix fix) throws IOException {
    Map<Path, List<Fix.Edit>> byFile = new TreeMap<>();
    for (Fix.Edit edit : fix.edits()) {
      byFile.computeIfAbsent(edit.path(), path -> new ArrayList<>()).add(edit);
    }
    json.beginObject();
    message("description", fix.title());
    json.name("artifactChanges").beginArray();
    for (Map.Entry<Path, List<Fix.Edit>> file : byFile.entrySet()) {
      json.beginObject();
      artifactLocation(file.getKey());
      json.name("replacements").beginArray();
      for (Fix.Edit edit : file.getValue()) {
        json.beginObject().name("deletedRegion");
        region(edit.line(), edit.column(), edit.endLine(), edit.endColumn());
        json.name("insertedContent").beginObject().name("text").value(edit.text()).endObject();
        json.endObject();
      }
      json.endArray().endObject();
    }
    json.endArray().endObject();
  }

  private void physicalLocation(Place place) throws IOException {
    json.name("physicalLocation").beginObject();
    artifactLocation(place.path());
    json.name("region");
    region(place.line(), place.column(), place.line(), place.column() + place.length());
    json.endObject();
  }

  private void artifactLocation(Path path) throws IOException {
    json.name("artifactLocation").beginObject();
    json.name("uri")
        .value(RelativePath.asUri(report.path(path)))
        .name("uriBaseId")
        .value(ROOT)
        .endObject();
  }

  private void region(int line, int column, int endLine, int endColumn) throws IOException {
    json.beginObject().name("startLine").value(line).name("startColumn").value(column);
    json.name("endLine").value(endLine).name("endColumn").value(endColumn).endObject();
  }

  /** In a SARIF message {0} is a placeholder and [text](target) a link, unless escaped. */
  private void message(String name, String text) throws IOException {
    String plain = text.replace("{", "{{").replace("}", "}}");
    if (plain.contains("](")) {
      plain = plain.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]");
    }
    json.name(name).beginObject().name("text").value(plain).endObject();
  }

  private static String level(Severity severity) {
    return severity == Severity.INFO ? "note" : severity.id();
  }
}
