package dev.proxylint.lsp;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.List;
import java.util.OptionalInt;

/** Where the lines of one version of a text are in another. */
final class LineShift {
  /** A diff takes quadratic time, so a larger changed stretch counts as replaced. */
  private static final int MOST_LINES_DIFFED = 4000;

  private record Replaced(int from, int oldLines, int newLines) {}

  private final List<Replaced> changes;

  LineShift(String oldText, String newText) {
    List<String> before = oldText.lines().toList();
    List<String> after = newText.lines().toList();
    int head = 0;
    int oldEnd = before.size();
    int newEnd = after.size();
    while (head < oldEnd && head < newEnd && before.get(head).equals(after.get(head))) {
      head++;
    }
    while (head < oldEnd && head < newEnd && before.get(oldEnd - 1).equals(after.get(newEnd - 1))) {
      oldEnd--;
      newEnd--;
    }
    changes = diff(head, before.subList(head, oldEnd), after.subList(head, newEnd));
  }

  /** The new number of a line, from 0. There is none if the line was changed or deleted. */
  OptionalInt of(int line) {
    int moved = line;
    for (Replaced change : changes) {
      if (line >= change.from() + change.oldLines()) {
        moved += change.newLines() - change.oldLines();
      } else if (line >= change.from()) {
        return OptionalInt.empty();
      }
    }
    return OptionalInt.of(moved);
  }

  private static List<Replaced> diff(int head, List<String> before, List<String> after) {
    if (before.size() + after.size() > MOST_LINES_DIFFED) {
      return List.of(new Replaced(head, before.size(), after.size()));
    }
    return DiffUtils.diff(before, after).getDeltas().stream()
        .map(delta -> replaced(head, delta))
        .toList();
  }

  private static Replaced replaced(int head, AbstractDelta<String> delta) {
    return new Replaced(
        head + delta.getSource().getPosition(), delta.getSource().size(), delta.getTarget().size());
  }
}
