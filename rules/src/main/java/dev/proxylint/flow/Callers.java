package dev.proxylint.flow;

import dev.proxylint.container.Entry;
import dev.proxylint.model.MethodDecl;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Use;
import dev.proxylint.resolve.Uses;
import java.util.ArrayList;
import java.util.List;

/** Finds the edges that lead to one routine. */
final class Callers {
  private final CallGraph graph;
  private final Routine routine;
  private final Uses uses;
  private final List<Edge> found = new ArrayList<>();

  Callers(CallGraph graph, Routine routine) {
    this.graph = graph;
    this.routine = routine;
    this.uses = graph.containers().program().uses();
  }

  List<Edge> find() {
    Routine parent = routine.parent();
    if (parent != null) {
      keep(parent.handovers());
    }
    JavaMethod method = routine.method();
    if (routine.isLambda() || method.name().equals(MethodDecl.INITIALIZER)) {
      return found;
    }
    if (method.isConstructor()) {
      sitesOf(uses.creationsOf(method.owner())).forEach(call -> keep(call.edges()));
      return found;
    }
    // Who calls a method of an anonymous class through its interface is known from its handover.
    for (JavaMethod declaration :
        parent != null ? List.of(method) : routine.self().members().declarationsOf(method)) {
      if (declaration.owner().isInView() && (declaration == method || !isRunAsCallback())) {
        Calls calls = graph.callsOf(declaration);
        found.addAll(calls.to(routine));
        if (routine.self().members().implementationOf(method) == method) {
          calls.openFor(routine.self()).forEach(this::addOpen);
        }
      }
    }
    if (parent == null && isRunAsCallback()) {
      sitesOf(uses.creationsOf(routine.self())).forEach(call -> keep(call.routine().handovers()));
    }
    if (routine.entry() == Entry.LISTENER) {
      // A listener runs on the thread, and in the transaction, of whoever publishes its event.
      graph.events().mayReach(method).forEach(call -> found.add(Events.edge(call, routine)));
    }
    return found;
  }

  private boolean isRunAsCallback() {
    return routine.container() == null
        && Callbacks.isLibraryCallback(routine.self(), routine.method());
  }

  private void addOpen(CallSite call) {
    JavaClass self = call.self();
    if (self == null || self == routine.self() || graph.containers().of(self) == null) {
      // Where the overload is in doubt, so is this caller: it neither accuses nor is missed.
      List<Shift> shifts = call.callee().ambiguous() ? List.of(Shift.UNKNOWN) : call.shifts();
      found.add(
          new Edge(
              call.routine(),
              call.invocation(),
              call.site(),
              routine,
              self != null ? Edge.Via.SELF : Edge.Via.PROXY,
              shifts));
    }
  }

  private void keep(List<Edge> edges) {
    for (Edge edge : edges) {
      if (edge.to() == routine) {
        found.add(edge);
      }
    }
  }

  private List<CallSite> sitesOf(List<Use> all) {
    List<CallSite> sites = new ArrayList<>();
    all.forEach(use -> sites.addAll(graph.sitesOf(use)));
    return sites;
  }
}
