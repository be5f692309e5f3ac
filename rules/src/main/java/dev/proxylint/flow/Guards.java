package dev.proxylint.flow;

import dev.proxylint.api.Related;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Entry;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Which advice of its own bean is already in force around a routine. */
public final class Guards {
  private final CallGraph graph;
  private final Reach<List<Advice>> nearest = new Reach<>(this::define);

  Guards(CallGraph graph) {
    this.graph = graph;
  }

  /** Whether every path through the bean to a routine passes a method with such advice. */
  public boolean covers(Routine routine, Predicate<Advice> wanted) {
    if (routine.top().advice().stream().anyMatch(wanted)) {
      return true;
    }
    Set<List<Advice>> paths = nearest.of(routine).keySet();
    return !paths.isEmpty() && paths.stream().allMatch(advice -> advice.stream().anyMatch(wanted));
  }

  /** The facts are the advice of the methods by which control comes into the bean. */
  private void define(Routine routine, Reach.Sink<List<Advice>> sink) {
    Hop here = new Hop(routine.method().site(), Related.Role.ENTRY, routine::display);
    Routine parent = routine.parent();
    if (parent != null) {
      sink.inherit(parent, here, advice -> advice);
      return;
    }
    boolean entered =
        routine.entry() != Entry.NONE
            || routine.method().isInitializer()
            || !routine.advice().isEmpty();
    List<Edge> callers = entered ? List.of() : graph.callersOf(routine);
    for (Edge edge : callers) {
      if (edge.via() == Edge.Via.SELF || edge.via() == Edge.Via.CALLBACK) {
        sink.inherit(edge.from(), here, advice -> advice);
      } else {
        entered = true;
      }
    }
    if (entered || callers.stream().allMatch(edge -> edge.from().top() == routine)) {
      sink.add(routine.advice(), Trail.of(here));
    }
  }

  /** Whether some path through the bean to a routine starts at a method with such advice. */
  public boolean mayEnterUnder(Routine routine, Predicate<Advice> wanted) {
    return nearest.of(routine).keySet().stream().flatMap(List::stream).anyMatch(wanted);
  }
}
