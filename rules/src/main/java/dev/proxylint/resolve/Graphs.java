package dev.proxylint.resolve;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;

/** Walks graphs that may have cycles. */
public final class Graphs {
  private Graphs() {}

  /** The start nodes and all that they lead to, breadth first. */
  public static <N> Set<N> reachable(
      Collection<N> start, Function<N, ? extends Collection<N>> next) {
    Set<N> seen = new LinkedHashSet<>(start);
    Deque<N> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      for (N node : next.apply(open.poll())) {
        if (seen.add(node)) {
          open.add(node);
        }
      }
    }
    return seen;
  }
}
