package dev.proxylint.flow;

import dev.proxylint.container.Advice;
import dev.proxylint.container.Container;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Terms;
import dev.proxylint.container.Transaction;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A method or lambda, running on an instance of a known class: a node of the call graph. */
public final class Routine {
  private final CallGraph graph;
  private final JavaClass self;
  private final JavaMethod method;
  private final Code.@Nullable Lambda lambda;
  private final @Nullable Routine parent;
  private @Nullable Map<Object, Routine> closures;
  private @Nullable Map<Code.Invocation, CallSite> sites;
  private @Nullable List<Code> own;
  private @Nullable List<Shift> shifts;
  private @Nullable List<Edge> handovers;

  Routine(
      CallGraph graph,
      JavaClass self,
      JavaMethod method,
      Code.@Nullable Lambda lambda,
      @Nullable Routine parent) {
    this.graph = graph;
    this.self = self;
    this.method = method;
    this.lambda = lambda;
    this.parent = parent;
  }

  /** The class of {@code this}. */
  public JavaClass self() {
    return self;
  }

  /** The method whose text holds it. */
  public JavaMethod method() {
    return method;
  }

  /** For a lambda or a method of a local class, the routine that declares it. */
  public @Nullable Routine parent() {
    return parent;
  }

  /** The method of a named class that it is, or is declared in. */
  public Routine top() {
    return parent == null ? this : parent.top();
  }

  public String display() {
    return top().method.display();
  }

  public Body body() {
    return method.body();
  }

  public Code code() {
    return lambda != null ? lambda.body() : body().code();
  }

  /** The container that manages the instance whose code this is, or null. */
  public @Nullable Container container() {
    return graph.containers().of(top().self);
  }

  /** The advice that it asks for. An overridden method that {@code super} reaches has none. */
  public List<Advice> advice() {
    return parent != null || self.members().implementationOf(method) != method
        ? List.of()
        : graph.containers().advice(self, method);
  }

  /** The transaction boundary that it asks for, if that is switched on. */
  public @Nullable Advice boundary() {
    for (Advice advice : advice()) {
      if (advice.isOn() && advice.transaction() != null) {
        return advice;
      }
    }
    return null;
  }

  public @Nullable Transaction transaction() {
    Advice boundary = boundary();
    return boundary == null ? null : boundary.transaction();
  }

  public boolean isAsync() {
    return !shifts().isEmpty() && shifts().get(0).changesThread();
  }

  public Entry entry() {
    return lambda != null || method.isInitializer()
        ? Entry.NONE
        : graph.containers().entry(self, method);
  }

  /** Its own calls, not those of its lambdas, in the order of evaluation. */
  public List<CallSite> calls() {
    List<CallSite> calls = new ArrayList<>();
    for (Code node : own()) {
      if (node instanceof Code.Invocation invocation) {
        calls.add(at(invocation));
      }
    }
    return calls;
  }

  /** One of its own calls. */
  public CallSite at(Code.Invocation invocation) {
    if (sites == null) {
      sites = new IdentityHashMap<>(4);
    }
    return sites.computeIfAbsent(invocation, key -> new CallSite(graph, this, key));
  }

  /** This routine, and the lambdas and local classes' methods inside it at any depth. */
  public List<Routine> withClosures() {
    List<Routine> all = new ArrayList<>(List.of(this));
    for (Code node : own()) {
      if (node instanceof Code.Lambda inner) {
        all.addAll(closure(inner).withClosures());
      }
      JavaClass local = localClassAt(node);
      for (JavaMethod inner : local == null ? List.<JavaMethod>of() : local.members().declared()) {
        all.addAll(closure(inner).withClosures());
      }
    }
    return all;
  }

  /** The routine of this method, or of a lambda in it, that holds a part of its body. */
  public Routine holding(Code part) {
    Routine base = this;
    while (base.lambda != null) {
      base = Objects.requireNonNull(base.parent);
    }
    Code.Lambda around = body().lambdaAround(part);
    return around == null ? base : holding(around).closure(around);
  }

  /** To the callbacks that it declares or creates. */
  public List<Edge> handovers() {
    if (handovers == null) {
      handovers = graph.callbacks().handoversIn(this);
    }
    return handovers;
  }

  /** To the listeners of the events that it and its closures publish. */
  public List<Edge> publications() {
    return method.mayInvoke(Events.PUBLISH)
        ? withClosures().stream()
            .flatMap(routine -> routine.calls().stream())
            .flatMap(call -> call.listeners().stream())
            .toList()
        : List.of();
  }

  /** To the callbacks that one of its calls runs. */
  public List<Edge> handoversAt(Code node) {
    return handovers().isEmpty()
        ? List.of()
        : handovers().stream().filter(edge -> edge.at() == node).toList();
  }

  /** The class of the instance that is {@code this} for code of a class around this routine. */
  JavaClass selfFor(JavaClass lexical) {
    if (lexical == method.owner()) {
      return self;
    }
    return parent != null ? parent.selfFor(lexical) : graph.contextsOf(lexical).get(0);
  }

  /** What its advice changes before its body runs. */
  List<Shift> shifts() {
    if (shifts == null) {
      shifts = lambda != null ? List.of() : findShifts();
    }
    return shifts;
  }

  /** Its own calls, lambdas, jumps and local classes. */
  List<Code> own() {
    if (own == null) {
      List<Code> found = new ArrayList<>();
      collect(code(), found);
      own = List.copyOf(found);
    }
    return own;
  }

  Routine closure(Code.Lambda inner) {
    return closures().computeIfAbsent(inner, key -> new Routine(graph, self, method, inner, this));
  }

  Routine closure(JavaMethod ofLocalClass) {
    return closures()
        .computeIfAbsent(
            ofLocalClass,
            key -> new Routine(graph, ofLocalClass.owner(), ofLocalClass, null, this));
  }

  Code.@Nullable Lambda lambda() {
    return lambda;
  }

  boolean isLambda() {
    return lambda != null;
  }

  private @Nullable JavaClass localClassAt(Code node) {
    if (node instanceof Code.New creation && creation.body() != null) {
      return body().created(creation);
    }
    return node instanceof Code.LocalType local
        ? method.scope().classNamed(local.type().name())
        : null;
  }

  private Map<Object, Routine> closures() {
    if (closures == null) {
      closures = new IdentityHashMap<>(2);
    }
    return closures;
  }

  private List<Shift> findShifts() {
    List<Shift> found = new ArrayList<>(0);
    for (Advice advice : advice()) {
      if (!advice.isOn()) {
        continue;
      }
      // The thread changes first, and the other advice runs on the new one.
      if (advice.kind() == Advice.Kind.ASYNC) {
        found.add(
            0,
            advice.terms() == Terms.Plain.OWN_REQUEST ? Shift.THREAD_WITH_REQUEST : Shift.THREAD);
      } else if (advice.terms() instanceof Transaction transaction) {
        found.add(Shift.boundary(transaction));
      } else if (advice.terms() == Terms.Plain.MAY_TRANSACT
          || advice.terms() == Terms.Plain.OPENS_REQUEST) {
        found.add(advice.terms() == Terms.Plain.MAY_TRANSACT ? Shift.UNKNOWN : Shift.OPENS_REQUEST);
      }
    }
    if (found.stream().allMatch(Shift::changesThread)
        && (hasUnknownBoundary(method) || hasUnknownBoundary(self))) {
      found.add(Shift.UNKNOWN);
    }
    return found;
  }

  /** Some library, or a container that is not understood here, may honour such an annotation. */
  private boolean hasUnknownBoundary(Element element) {
    if (advice().stream().anyMatch(advice -> advice.kind() == Advice.Kind.TRANSACTION)) {
      return false;
    }
    for (Mark mark : element.marks().direct()) {
      String name = mark.written().simpleName();
      boolean known = element == self && mark.is(Transaction.SPRING) && container() != null;
      if ((name.endsWith("Transactional")
              || name.equals("Transaction")
              || name.equals("UnitOfWork"))
          && !known
          && method.isVirtual()
          && mark.isVisibleAtRunTime()) {
        return true;
      }
    }
    return false;
  }

  private static void collect(Code node, List<Code> found) {
    if (!(node instanceof Code.Lambda)) {
      List<Code> parts = node.parts();
      for (int i = 0; i < parts.size(); i++) {
        collect(parts.get(i), found);
      }
    }
    if (node instanceof Code.Invocation
        || node instanceof Code.Lambda
        || node instanceof Code.Exit
        || node instanceof Code.LocalType) {
      found.add(node);
    }
  }

  @Override
  public String toString() {
    return self.simpleName() + "/" + method + (lambda == null ? "" : "@" + lambda.site().line());
  }
}
