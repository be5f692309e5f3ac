package dev.proxylint.flow;

import dev.proxylint.resolve.JavaClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The calls of one declaration, sorted out once: thousands of classes may implement it. */
final class Calls {
  private final Map<Routine, List<Edge>> edges = new HashMap<>(2);
  private final Map<JavaClass, List<CallSite>> open = new HashMap<>(0);

  void add(CallSite call) {
    for (Edge edge : call.edges()) {
      edges.computeIfAbsent(edge.to(), key -> new ArrayList<>(1)).add(edge);
    }
    if (call.dispatch().open()) {
      open.computeIfAbsent(call.callee().receiver().raw(), key -> new ArrayList<>(1)).add(call);
    }
  }

  List<Edge> to(Routine routine) {
    return edges.getOrDefault(routine, List.of());
  }

  /** The calls whose targets are not known, and whose receiver may be of this class. */
  List<CallSite> openFor(JavaClass type) {
    List<CallSite> calls = new ArrayList<>(0);
    type.ancestors().forEach(each -> calls.addAll(open.getOrDefault(each, List.of())));
    calls.removeIf(call -> !type.thisType().fits(call.callee().receiver()));
    return calls;
  }
}
