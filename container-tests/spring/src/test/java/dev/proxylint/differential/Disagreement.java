package dev.proxylint.differential;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A call on which Spring and the linter differ.
 *
 * @param missed true if only Spring shows the verdict, false if only the linter gives it
 */
record Disagreement(Sample sample, Verdict verdict, boolean missed) {
  static List<Disagreement> between(
      List<Sample> samples, Set<Verdict> spring, Set<Verdict> linter) {
    return Stream.concat(spring.stream(), linter.stream())
        .filter(verdict -> spring.contains(verdict) != linter.contains(verdict))
        .sorted(
            Comparator.comparing(Verdict::file)
                .thenComparing(Verdict::line)
                .thenComparing(Verdict::rule))
        .map(
            verdict ->
                new Disagreement(holder(samples, verdict), verdict, spring.contains(verdict)))
        .toList();
  }

  private static Sample holder(List<Sample> samples, Verdict verdict) {
    return samples.stream()
        .filter(sample -> sample.holds(verdict))
        .findFirst()
        .orElseThrow(() -> new AssertionError("outside every program: " + verdict));
  }

  /** The same disagreement, in a program that may have lost other lines. */
  boolean isLike(Disagreement other) {
    return missed == other.missed
        && verdict.rule().equals(other.verdict.rule())
        && sample.codeAt(verdict).equals(other.sample.codeAt(other.verdict));
  }

  /** The seed, and the program with the call marked. */
  String listing() {
    String claim = (missed ? "missed " : "false ") + verdict.rule();
    StringBuilder text = new StringBuilder("seed " + sample.seed() + ": " + claim + "\n");
    sample
        .files()
        .forEach(
            (path, source) -> {
              List<String> lines = source.lines().toList();
              for (int i = 0; i < lines.size(); i++) {
                if (!lines.get(i).matches("(package|import) .*")) {
                  boolean here = path.equals(verdict.file()) && i + 1 == verdict.line();
                  text.append("    ")
                      .append(lines.get(i))
                      .append(here ? " // " + claim + "\n" : "\n");
                }
              }
            });
    return text.toString();
  }
}
