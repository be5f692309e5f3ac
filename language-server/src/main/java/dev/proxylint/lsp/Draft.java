package dev.proxylint.lsp;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * An open file and the text that the engine gets for it. While the file does not parse, that is the
 * last text that did, so that the findings which depend on it neither vanish nor multiply.
 *
 * <p>The engine parses only what a question needs, so a text may pass the run on its own file and
 * fail in the sweep. Hence there are two texts to go back to.
 */
final class Draft {
  private Document document;
  private String judged;
  private @Nullable String passedAlone;
  private @Nullable String passedSweep;
  private @Nullable SyntaxError syntaxError;
  private @Nullable LineShift shift;

  Draft(Document opened) {
    document = opened;
    judged = opened.text();
    passedSweep = opened.text();
  }

  Document document() {
    return document;
  }

  /** The text for the engine. */
  String judged() {
    return judged;
  }

  /** Whether the engine gets the text that the user sees. */
  boolean isCurrent() {
    return judged.equals(document.text());
  }

  /** Why the text that the user sees does not parse. */
  @Nullable SyntaxError syntaxError() {
    return syntaxError;
  }

  void update(Document newer) {
    if (!newer.text().equals(document.text())) {
      judge(newer.text());
      syntaxError = null;
    }
    document = newer;
  }

  void passedAlone() {
    passedAlone = judged;
  }

  void passedSweep() {
    passedAlone = null;
    passedSweep = judged;
  }

  /** Hears that the judged text does not parse. True if the engine is to try another. */
  boolean stepBack(SyntaxError error) {
    String failed = judged;
    if (isCurrent()) {
      syntaxError = error;
    }
    if (failed.equals(passedAlone)) {
      passedAlone = null;
    }
    if (failed.equals(passedSweep)) {
      passedSweep = null;
    }
    String older = passedAlone != null ? passedAlone : passedSweep;
    judge(older != null ? older : document.text());
    return !judged.equals(failed);
  }

  /** Where a line of the judged text is now, from 0. Nowhere if it was changed. */
  OptionalInt lineNow(int line) {
    if (isCurrent()) {
      return OptionalInt.of(line);
    }
    if (shift == null) {
      shift = new LineShift(judged, document.text());
    }
    return shift.of(line);
  }

  private void judge(String text) {
    judged = text;
    shift = null;
  }
}
