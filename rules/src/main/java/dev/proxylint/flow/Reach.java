package dev.proxylint.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Spreads facts over the call graph, each with the shortest trail that shows it. Only the part of
 * the graph that a question needs is visited, once, and recursion needs no stack.
 *
 * @param <F> the facts, of which there must be few
 */
final class Reach<F> {
  /** A routine keeps no more facts than this: the nearest ones. */
  private static final int MAX_FACTS = 24;

  /** Takes what a routine's facts are made of. */
  interface Sink<F> {
    void add(F fact, Trail trail);

    /** The routine has the facts of another, changed on the way; null drops one. */
    void inherit(Routine other, Hop hop, Function<F, @Nullable F> change);
  }

  private record Link<F>(Routine heir, Hop hop, Function<F, @Nullable F> change) {}

  private record Offer<F>(Routine routine, F fact, Trail trail) {}

  private final BiConsumer<Routine, Sink<F>> definition;
  private final Map<Routine, Map<F, Trail>> solved = new HashMap<>();

  /** Where the range is limited, the reach that goes one edge less far. */
  private final @Nullable Reach<F> nearer;

  Reach(BiConsumer<Routine, Sink<F>> definition) {
    this(definition, null);
  }

  private Reach(BiConsumer<Routine, Sink<F>> definition, @Nullable Reach<F> nearer) {
    this.definition = definition;
    this.nearer = nearer;
  }

  /** Spreads facts over no more than so many edges, and visits nothing that lies further away. */
  static <F> Reach<F> within(int edges, BiConsumer<Routine, Sink<F>> definition) {
    return new Reach<>(
        definition,
        edges == 0 ? new Reach<>((routine, sink) -> {}) : within(edges - 1, definition));
  }

  /** The facts of a routine, for trails that run in the order of execution. */
  Evidence<F> in(Routine routine) {
    return new Evidence<>(of(routine), inner(), partsOf(routine), Course::through);
  }

  /** As {@link #in}, for something that is defined in terms of routines, such as one call. */
  Evidence<F> from(Consumer<Sink<F>> parts) {
    return new Evidence<>(evaluate(parts), this, parts, Course::through);
  }

  /** The reach from which the parts of a routine inherit. */
  Reach<F> inner() {
    return nearer == null ? this : nearer;
  }

  Consumer<Sink<F>> partsOf(Routine routine) {
    return sink -> definition.accept(routine, sink);
  }

  /** The facts that any path leads to from a routine, nearest first. */
  Map<F, Trail> of(Routine routine) {
    if (!solved.containsKey(routine)) {
      solved.putAll(
          nearer == null
              ? new Round().solve(routine)
              : Map.of(routine, nearer.evaluate(partsOf(routine))));
    }
    return Objects.requireNonNull(solved.get(routine));
  }

  private Map<F, Trail> evaluate(Consumer<Sink<F>> parts) {
    List<Map.Entry<F, Trail>> found = new ArrayList<>();
    parts.accept(
        new Sink<>() {
          @Override
          public void add(F fact, Trail trail) {
            found.add(Map.entry(fact, trail));
          }

          @Override
          public void inherit(Routine other, Hop hop, Function<F, @Nullable F> change) {
            pass(of(other), hop, change, this::add);
          }
        });
    if (found.isEmpty()) {
      return Map.of();
    }
    found.sort(Map.Entry.comparingByValue());
    Map<F, Trail> facts = new LinkedHashMap<>();
    found.forEach(entry -> facts.putIfAbsent(entry.getKey(), entry.getValue()));
    return facts;
  }

  private void pass(
      Map<F, Trail> facts, Hop hop, Function<F, @Nullable F> change, BiConsumer<F, Trail> to) {
    facts.forEach(
        (fact, trail) -> {
          F changed = change.apply(fact);
          if (changed != null) {
            to.accept(changed, trail.behind(hop));
          }
        });
  }

  /** One question, and all unsolved routines that it depends on. */
  private final class Round implements Sink<F> {
    private final Map<Routine, Map<F, Trail>> facts = new HashMap<>();
    private final Map<Routine, List<Link<F>>> heirs = new HashMap<>();
    private final Deque<Routine> open = new ArrayDeque<>();
    private final Queue<Offer<F>> offers =
        new PriorityQueue<>((first, second) -> first.trail.compareTo(second.trail));
    private @Nullable Routine current;

    Map<Routine, Map<F, Trail>> solve(Routine start) {
      discover(start);
      while (!open.isEmpty()) {
        current = open.pop();
        definition.accept(current, this);
      }
      while (!offers.isEmpty()) {
        Offer<F> offer = offers.poll();
        Map<F, Trail> known =
            facts.compute(
                offer.routine,
                (key, old) -> old == null || old.isEmpty() ? new LinkedHashMap<>(4) : old);
        if (known.size() < MAX_FACTS && known.putIfAbsent(offer.fact, offer.trail) == null) {
          for (Link<F> link : heirs.getOrDefault(offer.routine, List.of())) {
            pass(
                Map.of(offer.fact, offer.trail),
                link.hop,
                link.change,
                (fact, trail) -> offers.add(new Offer<>(link.heir, fact, trail)));
          }
        }
      }
      return facts;
    }

    @Override
    public void add(F fact, Trail trail) {
      offers.add(new Offer<>(Objects.requireNonNull(current), fact, trail));
    }

    @Override
    public void inherit(Routine other, Hop hop, Function<F, @Nullable F> change) {
      Map<F, Trail> known = solved.get(other);
      if (known != null) {
        pass(known, hop, change, this::add);
      } else {
        heirs
            .computeIfAbsent(other, key -> new ArrayList<>(2))
            .add(new Link<>(Objects.requireNonNull(current), hop, change));
        discover(other);
      }
    }

    private void discover(Routine routine) {
      if (facts.putIfAbsent(routine, Map.of()) == null) {
        open.push(routine);
      }
    }
  }
}
