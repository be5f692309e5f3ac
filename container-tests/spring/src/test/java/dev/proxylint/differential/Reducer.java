package dev.proxylint.differential;

import dev.proxylint.harness.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Deletes types, blocks and lines from a program for as long as a disagreement stays. */
final class Reducer {
  private final Engine engine;
  private Disagreement smallest;

  private Reducer(Engine engine, Disagreement disagreement) {
    this.engine = engine;
    this.smallest = disagreement;
  }

  /** Returns the disagreement unchanged if it shows only beside the other programs of its batch. */
  static Disagreement reduce(Engine engine, Disagreement disagreement) throws Exception {
    Reducer reducer = new Reducer(engine, disagreement);
    int before;
    do {
      before = reducer.smallest.sample().size();
      for (String type : List.copyOf(reducer.types().keySet())) {
        if (!reducer.dropType(type)) {
          reducer.dropLines(type);
        }
      }
    } while (reducer.smallest.sample().size() < before);
    return reducer.smallest;
  }

  private boolean dropType(String type) throws Exception {
    SortedMap<String, List<String>> rest = new TreeMap<>(types());
    rest.remove(type);
    // A base class or interface without its bean would hold code that Spring never runs.
    if (rest.keySet().stream().anyMatch(other -> other.startsWith(type))) {
      return false;
    }
    String clause = " (extends|implements) " + type + "\\b";
    rest.replaceAll(
        (name, lines) -> lines.stream().map(line -> line.replaceAll(clause, "")).toList());
    return keepsDisagreement(rest);
  }

  private void dropLines(String type) throws Exception {
    int index = 0;
    while (index < types().get(type).size()) {
      if (!dropAt(type, index)) {
        index++;
      }
    }
  }

  private boolean dropAt(String type, int index) throws Exception {
    for (List<String> shorter : cutsAt(types().get(type), index)) {
      SortedMap<String, List<String>> candidate = new TreeMap<>(types());
      candidate.put(type, shorter);
      if (keepsDisagreement(candidate)) {
        return true;
      }
    }
    return false;
  }

  /** The lines without what starts at the index and, for a block, with only its wrapping gone. */
  private static List<List<String>> cutsAt(List<String> lines, int index) {
    String line = lines.get(index);
    boolean opens = line.endsWith("{");
    if (line.strip().startsWith("}")
        || line.strip().equals(Sample.WRITE)
        || opens && depth(line) == 0) {
      return List.of();
    }
    int last = index;
    if (opens) {
      do {
        last++;
      } while (depth(lines.get(last)) > depth(line));
    }
    List<String> without = new ArrayList<>(lines);
    without.subList(index, last + 1).clear();
    if (depth(line) == 1 && index > 0 && lines.get(index - 1).startsWith("  @Transactional")) {
      without.remove(index - 1);
    }
    if (!opens || depth(line) == 1) {
      return List.of(without);
    }
    List<String> unwrapped = new ArrayList<>(without);
    unwrapped.addAll(
        index, lines.subList(index + 1, last).stream().map(inner -> inner.substring(2)).toList());
    return List.of(without, unwrapped);
  }

  private static int depth(String line) {
    return (line.length() - line.stripLeading().length()) / 2;
  }

  private boolean keepsDisagreement(SortedMap<String, List<String>> types) throws Exception {
    List<Sample> alone = List.of(new Sample(smallest.sample().seed(), types));
    Set<Verdict> spring;
    try {
      spring = Oracle.judge(alone);
    } catch (Program.DoesNotCompile e) {
      return false;
    }
    Optional<Disagreement> kept =
        Disagreement.between(alone, spring, engine.judge(alone)).stream()
            .filter(smallest::isLike)
            .findFirst();
    smallest = kept.orElse(smallest);
    return kept.isPresent();
  }

  private SortedMap<String, List<String>> types() {
    return smallest.sample().types();
  }
}
