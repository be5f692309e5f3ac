package dev.proxylint.flow;

import dev.proxylint.api.Related;
import dev.proxylint.container.Bean;
import dev.proxylint.container.Container;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Lifetime;
import dev.proxylint.model.Code;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.LibraryCall;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the paths on which code runs with no request, or with no session. */
public final class Threads {
  private final CallGraph graph;
  private final Reach<Lack> inside = new Reach<>(this::define);

  private final Reach<Boolean> unproxied = new Reach<>(this::defineUnproxied);

  /** What a thread does not have. */
  private enum Lack {
    REQUEST,
    SESSION
  }

  Threads(CallGraph graph) {
    this.graph = graph;
  }

  /** A path on which a call is made where a scope is not active, or null. */
  public @Nullable Trail lacking(CallSite call, Lifetime scope) {
    Evidence<Lack> lacks = inside.in(call.routine()).arrivingAt(List.of(call.point()));
    Trail trail = lacks.first(Lack.REQUEST::equals);
    return trail == null && scope.isPassivating() ? lacks.first(Lack.SESSION::equals) : trail;
  }

  /** Whether a routine is a callback that its method hands to another thread. */
  public boolean isHandedOver(Routine routine) {
    Routine parent = routine.parent();
    return parent != null
        && (graph.callersOf(routine).stream().anyMatch(Edge::movesThread) || isHandedOver(parent));
  }

  /** A path on which a routine runs with no call through its bean's proxy under way, or null. */
  public @Nullable Trail outsideProxiedCall(Routine routine) {
    return unproxied.of(routine).get(true);
  }

  private void defineUnproxied(Routine routine, Reach.Sink<Boolean> sink) {
    Entry entry = routine.entry();
    if (entry.isCallback() || (routine.method().isInitializer() && routine.parent() == null)) {
      sink.add(
          true,
          Trail.of(
              start(
                  routine, entry.isCallback() ? entry.phrase() : "runs before there is a proxy")));
    } else if (routine.isAsync()) {
      sink.add(true, Trail.of(start(routine, "runs on another thread")));
    }
    for (Edge edge : graph.callersOf(routine)) {
      if (edge.via() == Edge.Via.CALLBACK && edge.movesThread()) {
        sink.add(true, Trail.of(edge.hop()));
      } else if (edge.via() != Edge.Via.PROXY && !edge.shifts().contains(Shift.UNKNOWN)) {
        sink.inherit(edge.from(), edge.hop(), outside -> outside);
      }
    }
  }

  private void define(Routine routine, Reach.Sink<Lack> sink) {
    if (routine.shifts().contains(Shift.OPENS_REQUEST) || opensRequest(routine)) {
      return;
    }
    Entry entry = routine.entry();
    if (routine.isAsync()) {
      seed(routine, routine.shifts(), start(routine, "runs on another thread"), sink);
      return;
    }
    if (entry == Entry.BACKGROUND || entry == Entry.DETACHED) {
      sink.add(
          entry == Entry.BACKGROUND ? Lack.REQUEST : Lack.SESSION,
          Trail.of(start(routine, entry.phrase())));
    }
    if (entry == Entry.STARTUP || runsAtStart(routine, entry)) {
      sink.add(Lack.REQUEST, Trail.of(start(routine, "runs while the application starts")));
    }
    for (Edge edge : graph.callersOf(routine)) {
      if (edge.shifts().contains(Shift.UNKNOWN)
          || edge.shifts().contains(Shift.OPENS_REQUEST)
          || isGuess(edge)) {
        continue;
      }
      if (edge.shifts().stream().anyMatch(Shift::changesThread)) {
        seed(edge.from(), edge.shifts(), edge.hop(), sink);
      } else if (!expectsNoRequest(edge)) {
        Container container = edge.via() == Edge.Via.PROXY ? routine.container() : null;
        boolean opens = container != null && container.interception().opensRequest();
        sink.inherit(edge.from(), edge.hop(), lack -> opens ? Lack.SESSION : lack);
      }
    }
  }

  /** A caller that asks whether there is a request, or catches its absence, allows for none. */
  private static boolean expectsNoRequest(Edge edge) {
    Body body = edge.from().body();
    return Handlers.around(edge.from(), edge.at()).stream()
            .flatMap(handler -> handler.types().stream())
            .anyMatch(
                type ->
                    type.simpleName()
                        .matches("(.*NotActive|IllegalState|BeanCreation|Beans)Exception"))
        || body.calls("getRequestAttributes").stream()
            .flatMap(call -> body.destinations(call).stream())
            .anyMatch(use -> body.parent(use) instanceof Code.Operation);
  }

  /** A call that could run any of many classes is no proof that it runs this one. */
  private static boolean isGuess(Edge edge) {
    return edge.via() != Edge.Via.CALLBACK
        && edge.at() instanceof Code.Invocation call
        && edge.from().at(call).dispatch().open();
  }

  private static void seed(Routine routine, List<Shift> shifts, Hop hop, Reach.Sink<Lack> sink) {
    Container container = routine.container();
    if (container == null || !container.wiring().carriesRequest(routine.top().self())) {
      sink.add(shifts.contains(Shift.THREAD) ? Lack.REQUEST : Lack.SESSION, Trail.of(hop));
    }
  }

  private boolean runsAtStart(Routine routine, Entry entry) {
    Bean product = routine.parent() == null ? graph.containers().productOf(routine.method()) : null;
    boolean setsUp =
        entry == Entry.INIT || (routine.method().isInitializer() && routine.parent() == null);
    return (product != null || setsUp)
        && (product != null ? List.of(product) : graph.containers().beans(routine.self()))
            .stream()
                .anyMatch(
                    bean ->
                        !bean.lazy()
                            && bean.lifetime().equals(Lifetime.SINGLETON)
                            && bean.origin() != Bean.Origin.PRESUMED);
  }

  private static boolean opensRequest(Routine routine) {
    JavaSource file = routine.method().owner().source();
    return (file.has(Word.CALLED, "activate") || file.has(Word.CALLED, "setRequestAttributes"))
        && routine.calls().stream()
            .anyMatch(call -> call.role() == LibraryCall.Role.ACTIVATE_REQUEST);
  }

  private static Hop start(Routine routine, String how) {
    return new Hop(
        routine.method().site(),
        Related.Role.ENTRY,
        () -> routine.method().qualified() + " " + how);
  }
}
