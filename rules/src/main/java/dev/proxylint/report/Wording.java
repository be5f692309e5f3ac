package dev.proxylint.report;

import dev.proxylint.api.Finding;
import java.util.ArrayList;
import java.util.List;

/** A finding as plain text, for formats and hosts with one field for it. */
public final class Wording {
  private static final String FIX = "fix: ";

  private Wording() {}

  /** The message and the advice in one line. SpotBugs' baselines hash this text. */
  public static String brief(Finding finding) {
    return finding.message() + (finding.advice().isEmpty() ? "" : "; " + FIX + finding.advice());
  }

  /** What follows the message: the notes, then the advice. */
  public static List<String> details(Finding finding) {
    List<String> details = new ArrayList<>(finding.notes());
    if (!finding.advice().isEmpty()) {
      details.add(FIX + finding.advice());
    }
    return details;
  }

  /** The message and its details. */
  static List<String> sentences(Finding finding) {
    List<String> sentences = new ArrayList<>(List.of(finding.message()));
    sentences.addAll(details(finding));
    return sentences;
  }
}
