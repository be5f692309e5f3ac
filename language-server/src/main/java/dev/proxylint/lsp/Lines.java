package dev.proxylint.lsp;

import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** A text as the protocol counts it: from 0, in UTF-16 units, with LF, CRLF or CR line ends. */
final class Lines {
  private final String text;
  private final int[] starts;

  Lines(String text) {
    this.text = text;
    IntStream.Builder found = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        found.add(i + 1);
      }
    }
    this.starts = found.build().toArray();
  }

  int count() {
    return starts.length;
  }

  int start(int line) {
    return starts[line];
  }

  /** Where a line stops, before its line end. */
  int end(int line) {
    if (line + 1 == count()) {
      return text.length();
    }
    int next = starts[line + 1];
    return next - (text.startsWith("\r\n", next - 2) ? 2 : 1);
  }

  String line(int line) {
    return text.substring(start(line), end(line));
  }

  /** The line end of a line; for the last, which has none, that of the one before. */
  String lineEnd(int line) {
    int ended = Math.min(line, count() - 2);
    return ended < 0 ? "\n" : text.substring(end(ended), start(ended + 1));
  }

  String replace(Range range, String replacement) {
    int from = offset(range.getStart());
    int to = Math.max(from, offset(range.getEnd()));
    return text.substring(0, from) + replacement + text.substring(to);
  }

  /** A position past the end of its line or of the text means that end. */
  private int offset(Position position) {
    int line = Math.max(0, position.getLine());
    if (line >= count()) {
      return text.length();
    }
    return start(line) + Math.max(0, Math.min(position.getCharacter(), end(line) - start(line)));
  }
}
