package dev.proxylint.report;

import static dev.proxylint.report.Printable.markup;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Place;
import dev.proxylint.api.Related;
import dev.proxylint.api.Related.Role;
import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.report.Excerpts.Excerpt;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One self-contained page. It is complete without its script, which only filters. */
final class HtmlReport {
  private final Report report;
  private final Writer out;
  private final Excerpts excerpts;

  HtmlReport(Report report, Writer out) {
    this.report = report;
    this.out = out;
    this.excerpts = new Excerpts(report.result());
  }

  void write() throws IOException {
    String script = resource("report.js");
    Map<RuleId, Long> rules =
        report.findings().stream()
            .collect(Collectors.groupingBy(Finding::rule, TreeMap::new, Collectors.counting()));
    print(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-%s'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>proxylint report</title>
        <style>%s</style>
        </head>
        <body>
        %s<header><h1>proxylint</h1><p>%s</p></header>
        """,
        sha256(script), resource("report.css"), resource("steps.svg"), report.summary());
    for (String failure : report.result().failures()) {
      print("<p class=\"failure\">%s</p>\n", markup(failure));
    }
    if (!rules.isEmpty()) {
      filters(rules);
    }
    out.write("<main>\n");
    List<Finding> findings = new ArrayList<>(report.findings());
    findings.sort(Comparator.comparing(Finding::severity).reversed());
    for (Finding finding : findings) {
      finding(finding);
    }
    out.write("<p id=\"none\" hidden>No finding matches these filters.</p>\n</main>\n");
    for (RuleId rule : rules.keySet()) {
      print(
          "<details class=\"page\" id=\"%1$s\"><summary>About %1$s</summary>\n%2$s</details>\n",
          rule.id(), RulePages.html(rule));
    }
    print("<script>%s</script>\n</body>\n</html>\n", script);
  }

  private void filters(Map<RuleId, Long> rules) throws IOException {
    out.write(
        "<form id=\"filters\">\n<label>Rule <select id=\"rule\"><option value=\"\">All</option>");
    for (Map.Entry<RuleId, Long> rule : rules.entrySet()) {
      print("<option value=\"%1$s\">%1$s (%2$s)</option>", rule.getKey().id(), rule.getValue());
    }
    out.write(
        """
        </select></label>
        <label>Severity <select id="severity"><option value="">All</option>\
        <option>error</option><option>warning</option><option>info</option></select></label>
        <label>File <input id="file" type="search" list="files" placeholder="part of a path"></label>
        <output id="shown"></output>
        <datalist id="files">""");
    for (Path path :
        report.findings().stream().map(each -> each.place().path()).distinct().toList()) {
      print("<option value=\"%s\"></option>", markup(report.path(path)));
    }
    out.write("</datalist>\n</form>\n");
  }

  private void finding(Finding finding) throws IOException {
    print(
        """
        <details class="finding %1$s" data-severity="%1$s" data-rule="%2$s" data-file="%3$s"%4$s>
        <summary><span class="severity">%1$s</span> <a href="#%2$s">%2$s</a>
        <strong>%5$s</strong> <span class="position">%6$s</span></summary>
        """,
        finding.severity().id(),
        finding.rule().id(),
        markup(report.path(finding.place().path())),
        finding.severity() == Severity.INFO ? "" : " open",
        markup(finding.message()),
        markup(report.position(finding.place())));
    List<Related> trail = Trail.of(finding);
    if (!Trail.passes(trail, finding.place())) {
      steps("apart", List.of(Trail.own(finding)), finding);
    }
    steps("trail", trail, finding);
    steps(
        "apart",
        finding.related().stream().filter(each -> each.role() == Role.CAUSE).toList(),
        finding);
    for (String note : finding.notes()) {
      print("<p>%s</p>\n", markup(note));
    }
    if (!finding.advice().isEmpty()) {
      print("<p><b>Fix:</b> %s</p>\n", markup(finding.advice()));
    }
    out.write("</details>\n");
  }

  private void steps(String style, List<Related> steps, Finding finding) throws IOException {
    print("<ol class=\"%s\">\n", style);
    for (Related step : steps) {
      step(step, finding);
    }
    out.write("</ol>\n");
  }

  private void step(Related step, Finding finding) throws IOException {
    Place place = step.place();
    boolean reported = step.role() != Role.CAUSE && place.equals(finding.place());
    String drawing = drawing(step.role(), reported, finding);
    print(
        """
        <li%s><svg role="img" aria-label="%s"><use href="#step-%s"/></svg><div>%s \
        <span class="position" title="%s">%s:%s</span>""",
        reported ? " class=\"reported\"" : "",
        drawing.replace('-', ' '),
        drawing,
        markup(step.message()),
        markup(report.position(place)),
        markup(String.valueOf(place.path().getFileName())),
        place.line());
    Optional<Excerpt> excerpt = excerpts.at(place);
    if (excerpt.isPresent()) {
      print(
          "<pre>%s<mark>%s</mark>%s</pre>",
          markup(excerpt.get().before().stripLeading()),
          markup(excerpt.get().marked()),
          markup(excerpt.get().after()));
    }
    out.write("</div></li>\n");
  }

  /** A name in steps.svg. Most direct calls have no proxy to go around. */
  private static String drawing(Role role, boolean reported, Finding finding) {
    return switch (role) {
      case ENTRY -> "entry";
      case DIRECT_CALL -> reported && Trail.isBypass(finding) ? "around-proxy" : "direct";
      case PROXY_CALL -> "through-proxy";
      case THREAD -> "other-thread";
      case EFFECT -> reported ? "finding" : "effect";
      case CAUSE -> "cause";
    };
  }

  private void print(String template, Object... values) throws IOException {
    out.write(String.format(Locale.ROOT, template, values));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
      // A browser hashes the script after turning CRLF into LF.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  private static String sha256(String text) {
    try {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
