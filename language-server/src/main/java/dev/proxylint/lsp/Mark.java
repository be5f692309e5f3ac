package dev.proxylint.lsp;

import dev.proxylint.api.Fix;
import dev.proxylint.api.RuleId;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** A finding as the editor shows it. */
record Mark(RuleId rule, List<Fix> fixes, Diagnostic diagnostic) {
  boolean touches(Range range) {
    Range own = diagnostic.getRange();
    return !before(range.getEnd(), own.getStart()) && !before(own.getEnd(), range.getStart());
  }

  private static boolean before(Position first, Position second) {
    return first.getLine() == second.getLine()
        ? first.getCharacter() < second.getCharacter()
        : first.getLine() < second.getLine();
  }
}
