package dev.proxylint.report;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Place;
import dev.proxylint.api.Related;
import dev.proxylint.api.Severity;
import dev.proxylint.report.Excerpts.Excerpt;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Findings with code frames, for people. */
final class TextReport {
  private static final String BOLD = "1";
  private static final String BLUE = "1;34";

  private final Report report;
  private final Writer out;
  private final Excerpts excerpts;

  TextReport(Report report, Writer out) {
    this.report = report;
    this.out = out;
    this.excerpts = new Excerpts(report.result());
  }

  /** Info comes first, since it is the end of the output that stays on the screen. */
  void write() throws IOException {
    for (Finding finding : report.findings()) {
      if (finding.severity() == Severity.INFO) {
        String position = report.position(finding.place());
        line(heading(finding) + ": " + Printable.line(position + ": " + finding.message()));
      }
    }
    if (report.count(Severity.INFO) > 0) {
      line("");
    }
    for (Finding finding : report.findings()) {
      if (finding.severity() != Severity.INFO) {
        framed(finding);
      }
    }
    line(paint(BOLD, report.summary()));
  }

  private void framed(Finding finding) throws IOException {
    int lastLine = finding.place().line();
    for (Related related : finding.related()) {
      lastLine = Math.max(lastLine, related.place().line());
    }
    Frame frame = new Frame(Math.max(2, Integer.toString(lastLine).length()));
    line(heading(finding) + paint(BOLD, ": " + Printable.line(finding.message())));
    frame.mark(finding.place(), "^", colour(finding.severity()), finding.label());
    for (Related related : finding.related()) {
      frame.mark(related.place(), "-", BLUE, related.message());
    }
    for (String note : finding.notes()) {
      frame.row("", "=", Printable.line(note));
    }
    if (!finding.advice().isEmpty()) {
      frame.row("", "=", paint(BOLD, "fix: ") + Printable.line(finding.advice()));
    }
    line("");
  }

  /** The marked lines of one finding, behind a margin of line numbers. */
  private final class Frame {
    private final int margin;
    private @Nullable Path file;
    private String lastRow = "";

    Frame(int margin) {
      this.margin = margin;
    }

    void mark(Place place, String sign, String colour, String label) throws IOException {
      Optional<Excerpt> found = excerpts.at(place);
      if (!place.path().equals(file) || found.isEmpty()) {
        String arrow = paint(BLUE, file == null ? "-->" : ":::");
        line(" ".repeat(margin) + arrow + " " + Printable.line(report.position(place)));
        file = place.path();
        lastRow = "";
      }
      String words = Printable.line(label);
      if (found.isEmpty()) {
        if (!words.isEmpty()) {
          row("", "|", words);
        }
        return;
      }
      Excerpt excerpt = found.get();
      String sourceRow = place.line() + "|" + excerpt.line();
      if (!sourceRow.equals(lastRow)) {
        row(Integer.toString(place.line()), "|", excerpt.line());
        lastRow = sourceRow;
      }
      String underline = sign.repeat(Math.max(1, cells(excerpt.marked())));
      row(
          "",
          "|",
          " ".repeat(cells(excerpt.before())) + paint(colour, (underline + " " + words).strip()));
    }

    void row(String number, String bar, String text) throws IOException {
      line(paint(BLUE, " ".repeat(margin - number.length()) + number + " " + bar) + " " + text);
    }
  }

  /** How wide a terminal shows the text: East Asian characters and emoji take two cells. */
  private static int cells(String text) {
    int cells = 0;
    for (int c : text.codePoints().toArray()) {
      int type = Character.getType(c);
      boolean wide =
          (c >= 0x1100 && c <= 0x115F)
              || (c >= 0x2E80 && c <= 0xA4CF)
              || (c >= 0xAC00 && c <= 0xD7A3)
              || (c >= 0xF900 && c <= 0xFAFF)
              || (c >= 0xFE30 && c <= 0xFE6F)
              || (c >= 0xFF00 && c <= 0xFF60)
              || (c >= 0x1F300 && c <= 0x3FFFD);
      if (type != Character.NON_SPACING_MARK && type != Character.FORMAT) {
        cells += wide ? 2 : 1;
      }
    }
    return cells;
  }

  private String heading(Finding finding) {
    return paint(
        colour(finding.severity()), finding.severity().id() + "[" + finding.rule().id() + "]");
  }

  private static String colour(Severity severity) {
    return switch (severity) {
      case ERROR -> "1;31";
      case WARNING -> "1;33";
      case INFO -> "36";
    };
  }

  private String paint(String colour, String text) {
    return report.colour() ? "\033[" + colour + "m" + text + "\033[0m" : text;
  }

  private void line(String text) throws IOException {
    out.append(text).append('\n');
  }
}
