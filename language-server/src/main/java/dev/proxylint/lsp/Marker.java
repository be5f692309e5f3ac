package dev.proxylint.lsp;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Place;
import dev.proxylint.api.Related;
import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.report.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Words findings as diagnostics, and places them in the text that the user sees. */
final class Marker {
  private final Drafts drafts;
  private final Explanations explanations;

  Marker(Drafts drafts, Explanations explanations) {
    this.drafts = drafts;
    this.explanations = explanations;
  }

  List<Mark> marks(Path file, List<Finding> findings) {
    List<Mark> marks = new ArrayList<>();
    for (Finding finding : findings) {
      rangeNow(finding.place()).ifPresent(range -> marks.add(mark(finding, range)));
    }
    Draft draft = drafts.get(file);
    SyntaxError error = draft == null ? null : draft.syntaxError();
    // With no older text to stand in, the engine reports a source file itself.
    if (draft != null
        && error != null
        && (!draft.isCurrent() || draft.document().isConfiguration())) {
      marks.add(mark(error, draft));
    }
    return marks;
  }

  private Mark mark(SyntaxError error, Draft draft) {
    RuleId rule = RuleId.UNREADABLE_SOURCE;
    String note = draft.isCurrent() ? "" : "\nFindings are from the last text that could be read.";
    // The editor's own support for the language already underlines what is half typed.
    boolean quiet = draft.document().typing() && !draft.document().isConfiguration();
    DiagnosticSeverity severity = quiet ? DiagnosticSeverity.Hint : severity(error.severity());
    Range range = range(error.place().line() - 1, error.place());
    return new Mark(rule, List.of(), diagnostic(rule, range, severity, error.message() + note));
  }

  private Mark mark(Finding finding, Range range) {
    Diagnostic diagnostic =
        diagnostic(finding.rule(), range, severity(finding.severity()), message(finding));
    List<DiagnosticRelatedInformation> places = new ArrayList<>();
    for (Related related : finding.related()) {
      String uri = drafts.uri(related.place().path());
      rangeNow(related.place())
          .map(at -> new DiagnosticRelatedInformation(new Location(uri, at), related.message()))
          .ifPresent(places::add);
    }
    diagnostic.setRelatedInformation(places);
    return new Mark(finding.rule(), finding.fixes(), diagnostic);
  }

  private Diagnostic diagnostic(
      RuleId rule, Range range, DiagnosticSeverity severity, String message) {
    Diagnostic diagnostic = new Diagnostic(range, message, severity, Editor.SOURCE, rule.id());
    explanations
        .link(rule)
        .map(DiagnosticCodeDescription::new)
        .ifPresent(diagnostic::setCodeDescription);
    return diagnostic;
  }

  private Optional<Range> rangeNow(Place place) {
    Draft draft = drafts.get(place.path());
    int judged = place.line() - 1;
    OptionalInt line = draft == null ? OptionalInt.of(judged) : draft.lineNow(judged);
    return line.isPresent() ? Optional.of(range(line.getAsInt(), place)) : Optional.empty();
  }

  private static Range range(int line, Place place) {
    int column = place.column() - 1;
    return new Range(new Position(line, column), new Position(line, column + place.length()));
  }

  private static String message(Finding finding) {
    List<String> lines = new ArrayList<>();
    lines.add(
        finding.label().isEmpty() ? finding.message() : finding.message() + ": " + finding.label());
    lines.addAll(Wording.details(finding));
    return String.join("\n", lines);
  }

  private static DiagnosticSeverity severity(Severity severity) {
    return switch (severity) {
      case ERROR -> DiagnosticSeverity.Error;
      case WARNING -> DiagnosticSeverity.Warning;
      case INFO -> DiagnosticSeverity.Information;
    };
  }
}
