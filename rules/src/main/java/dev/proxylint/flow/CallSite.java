package dev.proxylint.flow;

import dev.proxylint.container.Injection;
import dev.proxylint.model.Code;
import dev.proxylint.model.Site;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.Callee;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Uses;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call or {@code new} in a routine: what it is made on, and where it leads. */
public final class CallSite {
  private final CallGraph graph;
  private final Routine routine;
  private final Code.Invocation invocation;
  private @Nullable Dispatch dispatch;
  private @Nullable Access access;
  private boolean accessKnown;

  CallSite(CallGraph graph, Routine routine, Code.Invocation invocation) {
    this.graph = graph;
    this.routine = routine;
    this.invocation = invocation;
  }

  public Routine routine() {
    return routine;
  }

  public Body body() {
    return routine.body();
  }

  public Code.Invocation invocation() {
    return invocation;
  }

  public Point point() {
    return new Point(routine, invocation, null);
  }

  public Site site() {
    return invocation.site();
  }

  /** The name of the method, or of the created class. */
  public String name() {
    return Uses.nameOf(invocation);
  }

  public List<Code> arguments() {
    return invocation.arguments();
  }

  /** What stands before the dot, or null. */
  public @Nullable Code target() {
    return invocation instanceof Code.Call call ? call.target() : null;
  }

  public Callee callee() {
    return body().callee(invocation);
  }

  public LibraryCall.Role role() {
    return callee().library().role();
  }

  /** If it is made on a raw {@code this}, the class of that instance; else null. */
  public @Nullable JavaClass self() {
    return Receivers.selfOf(graph, routine, invocation);
  }

  /** The injection point that its receiver comes from, or null. */
  public @Nullable Injection injection() {
    Code target = target();
    return target == null ? null : Receivers.injectionOf(graph, routine, target);
  }

  /** To the methods with code in view that it can run. */
  public List<Edge> edges() {
    return dispatch().edges();
  }

  /** If it publishes an event, to the listeners that get it. */
  List<Edge> listeners() {
    return graph.events().raisedBy(this);
  }

  /** What the call itself does to the database, or null. */
  public @Nullable Access access() {
    if (!accessKnown) {
      access = graph.database().accessOf(this);
      accessKnown = true;
    }
    return access;
  }

  /** Whether the routine may have begun a transaction by hand at this point. */
  public boolean isInOwnTransaction() {
    return !shifts().isEmpty();
  }

  /** The transaction that the routine has begun by hand at this point. */
  List<Shift> shifts() {
    return graph.handMade().openAt(routine, invocation);
  }

  Dispatch dispatch() {
    if (dispatch == null) {
      dispatch = Dispatch.of(graph, this);
    }
    return dispatch;
  }
}
