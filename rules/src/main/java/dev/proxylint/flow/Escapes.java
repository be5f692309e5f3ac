package dev.proxylint.flow;

import dev.proxylint.model.Code;
import dev.proxylint.model.Site;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.LibraryCall;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows a raw bean instance to the calls that other code makes on it. */
public final class Escapes {
  private static final int MAX_DEPTH = 4;

  private final Application app;
  private final JavaClass bean;
  private final List<Arrival> arrivals = new ArrayList<>();

  /**
   * A method is called on the instance.
   *
   * @param call null if a library makes the call, on another thread or for an event
   */
  public record Arrival(JavaMethod method, Site site, @Nullable CallSite call) {}

  public Escapes(Application app, JavaClass bean) {
    this.app = app;
    this.bean = bean;
  }

  /** The calls made on a value after it has been passed out of a routine. */
  public List<Arrival> callsOn(Routine routine, Code value) {
    follow(routine, value, 0);
    return arrivals;
  }

  private void follow(Routine routine, Code value, int depth) {
    Body body = routine.body();
    for (Code use : depth > MAX_DEPTH ? List.<Code>of() : body.destinations(value)) {
      Code parent = body.parent(use);
      int index = body.argumentIndex(use);
      if (parent instanceof Code.Invocation invocation) {
        CallSite call = routine.holding(use).at(invocation);
        if (index >= 0) {
          passed(call, index, depth);
        } else if (depth > 0) {
          arrive(call);
        }
      } else if (parent instanceof Code.Assign assign) {
        JavaField field = body.field(assign.target());
        // A plain alias in the bean's own field is a matter of calls on this.
        if (field != null && (depth > 0 || field.isStatic())) {
          kept(field, false);
        }
      }
    }
  }

  private void passed(CallSite call, int index, int depth) {
    for (Edge edge : call.edges()) {
      edge.readsOf(index).forEach(read -> follow(edge.to(), read, depth + 1));
    }
    if (!call.edges().isEmpty()) {
      return;
    }
    Code target = call.target();
    JavaField collection =
        target == null || call.role() != LibraryCall.Role.KEEP ? null : call.body().field(target);
    if (collection != null) {
      kept(collection, true);
    } else if (call.role() == LibraryCall.Role.THREAD) {
      calledByLibrary(
          call, method -> method.name().matches("run|call") && method.parameters().isEmpty());
    } else if (call.name().equals("register")) {
      calledByLibrary(call, method -> method.marks().has("com.google.common.eventbus.Subscribe"));
    } else if (call.name()
        .matches("of|ofNullable|singleton|singletonList|asList|completedFuture")) {
      wrapped(call);
    }
  }

  /** The proxy swaps a returned {@code this} for itself, but does not look into a wrapper. */
  private void wrapped(CallSite wrapper) {
    Body body = wrapper.body();
    if (body.destinations(wrapper.invocation()).stream()
        .anyMatch(use -> body.parent(use) instanceof Code.Exit)) {
      for (Edge edge : app.graph().callersOf(wrapper.routine())) {
        Body caller = edge.from().body();
        callsIn(edge.from(), target -> isDerived(caller, target, edge.at(), 0));
      }
    }
  }

  private void kept(JavaField field, boolean amongOthers) {
    if (!field.owner().isInView()) {
      return;
    }
    for (Routine routine : app.graph().routinesOf(field.owner())) {
      Body body = routine.body();
      for (Code.Name name : body.all(Code.Name.class)) {
        if (body.field(name) == field) {
          Predicate<Code> isKept =
              target ->
                  amongOthers
                      ? isDerived(body, target, name, 0)
                      : body.origins(target).stream().anyMatch(origin -> origin == name);
          callsIn(routine, isKept);
          if (body.returned().stream().anyMatch(isKept)
              && bean.isA(routine.method().returnType().raw())) {
            fetchedFrom(routine);
          }
        }
      }
    }
  }

  /** The callers of a getter or a registry's look-up get the instance. */
  private void fetchedFrom(Routine getter) {
    for (Edge edge : app.graph().callersOf(getter)) {
      callsIn(
          edge.from(),
          target ->
              edge.from().body().origins(target).stream().anyMatch(origin -> origin == edge.at()));
    }
  }

  private void callsIn(Routine top, Predicate<Code> isTarget) {
    for (Routine routine : top.withClosures()) {
      for (CallSite call : routine.body() == top.body() ? routine.calls() : List.<CallSite>of()) {
        Code target = call.target();
        Code.Lambda reference = call.invocation().reference() ? routine.lambda() : null;
        if (target != null
            && (isTarget.test(target) || (reference != null && isTarget.test(reference)))) {
          arrive(call);
        }
      }
    }
  }

  /**
   * Whether a value is taken out of another: by a chain of calls, a loop, or as a lambda's input.
   */
  static boolean isDerived(Body body, Code value, Code source, int depth) {
    for (Code origin : depth > 8 ? List.<Code>of() : body.origins(value)) {
      Code lambda =
          origin instanceof Code.Local local
              ? body.lambdaOf(local.variable())
              : origin instanceof Code.Lambda ? origin : null;
      Code from = lambda != null ? body.parent(lambda) : origin;
      Code inner =
          from instanceof Code.Call call
              ? call.target()
              : from instanceof Code.Operation element && !element.operands().isEmpty()
                  ? element.operands().get(0)
                  : null;
      if (origin == source || (inner != null && isDerived(body, inner, source, depth + 1))) {
        return true;
      }
    }
    return false;
  }

  private void arrive(CallSite call) {
    JavaMethod named = call.callee().method();
    if (named != null && bean.isA(call.callee().receiver().raw())) {
      arrivals.add(new Arrival(bean.members().implementationOf(named), call.site(), call));
    }
  }

  private void calledByLibrary(CallSite call, Predicate<JavaMethod> wanted) {
    bean.members().effective().stream()
        .filter(wanted)
        .forEach(method -> arrivals.add(new Arrival(method, call.site(), null)));
  }
}
