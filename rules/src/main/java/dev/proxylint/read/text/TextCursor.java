package dev.proxylint.read.text;

import dev.proxylint.model.Problem;
import dev.proxylint.model.Site;
import java.nio.file.Path;

/** Turns rising offsets in a text into lines and columns. A line ends at LF, CR or CRLF. */
public final class TextCursor {
  private final Path file;
  private final String text;
  private int offset;
  private int line = 1;
  private int lineStart;

  public TextCursor(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  /** Refuses a text that holds the markers of an unfinished merge. */
  public static void refuseMergeConflict(Path file, String text) throws UnreadableException {
    for (int at = text.indexOf("<<<<<<<"); at >= 0; at = text.indexOf("<<<<<<<", at + 7)) {
      if (at == 0 || text.charAt(at - 1) == '\n' || text.charAt(at - 1) == '\r') {
        if (text.indexOf("\n=======", at) > 0 || text.indexOf("\r=======", at) > 0) {
          throw new TextCursor(file, text).refusal(at, 7, "a merge conflict starts here");
        }
        return;
      }
    }
  }

  public Site siteAt(int target, int length) {
    for (; offset < target; offset++) {
      char c = text.charAt(offset);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", offset + 1))) {
        line++;
        lineStart = offset + 1;
      }
    }
    return new Site(file, line, target - lineStart + 1, length);
  }

  public UnreadableException refusal(int target, int length, String cause) {
    return new UnreadableException(new Problem(siteAt(target, length), cause));
  }
}
