package dev.proxylint.fix;

import dev.proxylint.api.Fix;
import dev.proxylint.container.Defect;
import dev.proxylint.read.java.Tokens;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Mark;
import java.util.List;
import java.util.Optional;

/** Puts an annotation from the right package in place of one from the wrong one. */
final class AnnotationSwap {
  private AnnotationSwap() {}

  static Optional<Fix> fix(Fixes fixes, Mark mark, String right) {
    JavaClass home = mark.value("value").scope().owner();
    Patch patch = fixes.patch(home);
    Tokens tokens = patch.tokens();
    ImportList imports = patch.names().imports();
    String written = mark.written().name();
    int first = tokens.at(mark.site()) + 1;
    List<Integer> uses =
        tokens.occurrences(written).stream().filter(token -> !tokens.is(token - 1, ".")).toList();
    boolean sameName = right.endsWith("." + written);
    if (!mark.written().values().isEmpty() || isBeside(home, mark, right)) {
      return Optional.empty();
    }
    // A new import changes every use, and attributes may not exist in the other annotation.
    if (sameName
        && uses.stream().allMatch(use -> tokens.is(use - 1, "@") && !tokens.is(use + 1, "("))
        && tokens.occurrences(written).size()
            == uses.size() + (imports.single(written) == null ? 0 : 1)) {
      imports.remove(mark.type().name());
      imports.add(right);
    } else {
      if (uses.size() == 1 && !sameName) {
        imports.remove(mark.type().name());
      }
      patch.replace(first, tokens.endOfName(first), patch.names().of(right));
    }
    return patch.titled("Use " + right);
  }

  private static boolean isBeside(JavaClass home, Mark mark, String right) {
    return Defect.elementsOf(home).stream()
        .map(element -> element.marks().direct())
        .anyMatch(
            marks ->
                marks.contains(mark)
                    && marks.stream().anyMatch(other -> other.type().name().equals(right)));
  }
}
