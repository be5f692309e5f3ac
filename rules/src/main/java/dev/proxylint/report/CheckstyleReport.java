package dev.proxylint.report;

import dev.proxylint.api.Finding;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The XML that Checkstyle writes, which many CI servers and review bots read. */
final class CheckstyleReport {
  private CheckstyleReport() {}

  static void write(Report report, Writer out) throws IOException {
    Map<String, List<Finding>> byFile = new LinkedHashMap<>();
    for (Finding finding : report.findings()) {
      byFile
          .computeIfAbsent(report.path(finding.place().path()), path -> new ArrayList<>())
          .add(finding);
    }
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<checkstyle version=\"9.3\">\n");
    for (Map.Entry<String, List<Finding>> file : byFile.entrySet()) {
      out.write("  <file name=\"" + Printable.markup(file.getKey()) + "\">\n");
      for (Finding finding : file.getValue()) {
        out.append("    <error line=\"" + finding.place().line())
            .append("\" column=\"" + finding.place().column())
            .append("\" severity=\"" + finding.severity().id())
            .append(
                "\" message=\"" + Printable.markup(String.join("; ", Wording.sentences(finding))))
            .append("\" source=\"proxylint." + finding.rule().id())
            .append("\"/>\n");
      }
      out.write("  </file>\n");
    }
    out.write("</checkstyle>\n");
  }
}
