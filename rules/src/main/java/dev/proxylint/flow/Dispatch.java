package dev.proxylint.flow;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Container;
import dev.proxylint.container.Injection;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.Callee;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which methods a call runs.
 *
 * @param open whether it may also run others: too many classes implement it to tell
 */
record Dispatch(List<Edge> edges, boolean open) {
  /** With more implementations than this, a path through one of them is only a guess. */
  static final int MAX_TARGETS = 3;

  private static final Dispatch NONE = new Dispatch(List.of(), false);
  private static final Dispatch OPEN = new Dispatch(List.of(), true);

  static Dispatch of(CallGraph graph, CallSite call) {
    Callee callee = call.callee();
    JavaMethod named = callee.method();
    if (named == null || (named.hasCode() && callee.library().touchesDatabase())) {
      return callee.ambiguous() ? OPEN : NONE;
    }
    if (!callee.receiver().raw().isInView() && call.self() == null) {
      return NONE;
    }
    JavaClass self = call.self();
    boolean isSuper = call.target() instanceof Code.This target && target.isSuper();
    if (self != null
        && !named.isStatic()
        && (isSuper
            || !named.isVirtual()
            || graph.containers().of(self) != null
            || self.enclosingMethod() != null)) {
      JavaMethod method = isSuper ? named : self.members().implementationOf(named);
      return to(
          graph,
          call,
          Stream.of(method)
              .filter(JavaMethod::hasCode)
              .map(each -> graph.routine(call.routine(), self, each))
              .toList(),
          Edge.Via.SELF);
    }
    Code target = call.target();
    JavaClass created = target == null ? null : Receivers.createdClassOf(call.body(), target);
    if (!named.isVirtual() || created != null) {
      JavaMethod method = created == null ? named : created.members().implementationOf(named);
      JavaClass context =
          created != null && graph.containers().of(created) != null
              ? created
              : graph.contextsOf(method).get(0);
      return method.hasCode()
          ? to(graph, call, List.of(graph.routine(call.routine(), context, method)), Edge.Via.PLAIN)
          : NONE;
    }
    if (target != null
        && named.owner().isInterface()
        && Receivers.isRemoteStub(call.body(), target)) {
      return NONE;
    }
    List<Routine> targets = injected(graph, call, named);
    if (targets.isEmpty()) {
      targets = graph.implementations(callee.receiver(), named, call.routine().top().self());
    }
    if (targets.isEmpty()
        && named.owner().isInView()
        && Database.isOfFragment(callee.receiver(), named)) {
      targets = graph.implementations(Type.of(named.owner()), named, call.routine().top().self());
    }
    // A library implements such an interface, and leaves its default methods as they are.
    if (targets.isEmpty() && named.hasCode() && named.owner().isInterface()) {
      targets = List.of(graph.routine(named.owner(), named));
    }
    return targets.size() > MAX_TARGETS
        ? OPEN
        : to(graph, call, targets, self != null ? Edge.Via.SELF : Edge.Via.PROXY);
  }

  /** The method of the very bean that the receiver was injected with. */
  private static List<Routine> injected(CallGraph graph, CallSite call, JavaMethod named) {
    Injection point = call.injection();
    List<Routine> targets = new ArrayList<>(1);
    for (Bean bean :
        point == null || point.form() == Injection.Form.COLLECTION
            ? List.<Bean>of()
            : graph.containers().resolve(point)) {
      JavaClass type = bean.type().raw();
      JavaMethod method = type.members().implementationOf(named);
      if (method.hasCode() && type.isA(named.owner()) && type.isInView() && type.isConcrete()) {
        targets.add(graph.routine(type, method));
      }
    }
    return targets;
  }

  private static Dispatch to(CallGraph graph, CallSite call, List<Routine> targets, Edge.Via via) {
    List<Edge> edges = new ArrayList<>(targets.size());
    for (Routine target : targets) {
      Container container = via == Edge.Via.PROXY ? graph.containers().of(target.self()) : null;
      Edge.Via how = via == Edge.Via.PROXY && container == null ? Edge.Via.PLAIN : via;
      // Nothing is built on a call that the proxy refuses.
      boolean refused = container != null && !container.interception().admits(target.method());
      List<Shift> shifts = refused ? List.of(Shift.UNKNOWN) : call.shifts();
      edges.add(new Edge(call.routine(), call.invocation(), call.site(), target, how, shifts));
    }
    return new Dispatch(edges, false);
  }
}
