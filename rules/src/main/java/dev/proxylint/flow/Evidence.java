package dev.proxylint.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The facts that may hold somewhere. The call graph alone tells which are possible; one is shown
 * only with a path that the arguments and tests on it do not rule out.
 *
 * @param <F> the facts
 */
public final class Evidence<F> {
  /** A search that tries more calls than this ends with the shortest path, feasible or not. */
  private static final int MAX_CALLS = 400;

  /**
   * A longer path is taken as it is, or a long chain of calls would be gone down from each link.
   */
  private static final int MAX_HOPS = 32;

  private final Map<F, Trail> possible;
  private final Reach<F> reach;
  private final Consumer<Reach.Sink<F>> parts;
  private final Function<List<Point>, @Nullable Course> courses;

  /** The parts inherit from the routines of a reach. Points are in the order of a trail. */
  Evidence(
      Map<F, Trail> possible,
      Reach<F> reach,
      Consumer<Reach.Sink<F>> parts,
      Function<List<Point>, @Nullable Course> courses) {
    this.possible = possible;
    this.reach = reach;
    this.parts = parts;
    this.courses = courses;
  }

  /** Every fact that some path leads to, feasible or not, nearest first. */
  public Set<F> possible() {
    return possible.keySet();
  }

  public boolean shows(Predicate<F> wanted) {
    return first(wanted) != null;
  }

  /** The shortest trail, feasible or not, to a fact that fits, or null. */
  @Nullable Trail nearest(Predicate<F> wanted) {
    for (Map.Entry<F, Trail> fact : possible.entrySet()) {
      if (wanted.test(fact.getKey())) {
        return fact.getValue();
      }
    }
    return null;
  }

  /** A feasible trail to a fact that fits, or null. */
  public @Nullable Trail first(Predicate<F> wanted) {
    Trail shortest = null;
    for (Map.Entry<F, Trail> fact : possible.entrySet()) {
      if (wanted.test(fact.getKey())) {
        if (fact.getValue().length() > MAX_HOPS || courseOf(fact.getValue().outward()) != null) {
          return fact.getValue();
        }
        shortest = shortest == null ? fact.getValue() : shortest;
      }
    }
    return shortest == null ? null : new Search().find(wanted, shortest);
  }

  /** The facts that fit, each with a feasible trail. */
  public Map<F, Trail> all(Predicate<F> wanted) {
    Map<F, Trail> shown = new LinkedHashMap<>();
    for (F fact : possible.keySet()) {
      Trail trail = wanted.test(fact) ? first(fact::equals) : null;
      if (trail != null) {
        shown.put(fact, trail);
      }
    }
    return shown;
  }

  /** The same facts, by paths that pass a further test. It must pass their beginnings too. */
  public Evidence<F> along(Predicate<List<Point>> allowed) {
    return judgedBy(points -> allowed.test(points) ? courses.apply(points) : null);
  }

  /** The same facts, where trails lead back to callers and end at some points of the routine. */
  Evidence<F> arrivingAt(List<Point> end) {
    return judgedBy(
        points -> {
          List<Point> path = new ArrayList<>(end);
          path.addAll(points);
          Collections.reverse(path);
          return Course.through(path);
        });
  }

  Evidence<F> judgedBy(Function<List<Point>, @Nullable Course> others) {
    return new Evidence<>(possible, reach, parts, others);
  }

  private @Nullable Course courseOf(List<Hop> hops) {
    List<Point> points = new ArrayList<>(hops.size());
    for (Hop hop : hops) {
      if (hop.point() != null) {
        points.add(hop.point());
      }
    }
    return courses.apply(points);
  }

  /** Code that a feasible path leads to, and the facts that are wanted of it. */
  private record Lead<F>(
      List<Hop> hops, Reach<F> reach, Consumer<Reach.Sink<F>> parts, Predicate<F> wanted) {}

  /** Looks breadth first for another path, among the routines that have a wanted fact. */
  private final class Search implements Reach.Sink<F> {
    private final Deque<Lead<F>> open = new ArrayDeque<>();
    private final Set<List<Object>> seen = new HashSet<>();
    private @Nullable Trail found;

    @Nullable Trail find(Predicate<F> wanted, Trail shortest) {
      open.add(new Lead<>(List.of(), reach, parts, wanted));
      for (; found == null && !open.isEmpty(); open.remove()) {
        if (seen.size() > MAX_CALLS) {
          return shortest;
        }
        open.element().parts.accept(this);
      }
      return found;
    }

    @Override
    public void add(F fact, Trail trail) {
      Lead<F> lead = open.element();
      Trail whole = found == null && lead.wanted.test(fact) ? trail.behind(lead.hops) : null;
      if (whole != null && courseOf(whole.outward()) != null) {
        found = whole;
      }
    }

    @Override
    public void inherit(Routine other, Hop hop, Function<F, @Nullable F> change) {
      Lead<F> lead = open.element();
      Set<F> useful = new HashSet<>();
      for (F fact : lead.reach.of(other).keySet()) {
        F changed = change.apply(fact);
        if (changed != null && lead.wanted.test(changed)) {
          useful.add(fact);
        }
      }
      List<Hop> hops = new ArrayList<>(lead.hops);
      hops.add(hop);
      Course course = useful.isEmpty() ? null : courseOf(hops);
      if (course != null && seen.add(List.of(other, hop.site(), useful, course.passed()))) {
        open.add(new Lead<>(hops, lead.reach.inner(), lead.reach.partsOf(other), useful::contains));
      }
    }
  }
}
