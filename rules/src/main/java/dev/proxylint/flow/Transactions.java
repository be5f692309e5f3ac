package dev.proxylint.flow;

import dev.proxylint.api.Related;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Container;
import dev.proxylint.container.Entry;
import dev.proxylint.model.Code;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaMethod;
import java.util.List;

/**
 * In which transactions code runs. Callers decide that, and one path is enough. A method with
 * advice is taken to have it, so that a chain of bypasses has one cause.
 */
public final class Transactions {
  private static final String IS_ACTIVE = "isActualTransactionActive";

  private final CallGraph graph;
  private final Reach<Context> inside = new Reach<>(this::define);

  Transactions(CallGraph graph) {
    this.graph = graph;
  }

  /** The contexts of a call, each with the path from its entry point. */
  public Evidence<Context> at(CallSite call) {
    Routine routine = call.routine();
    JavaMethod callee = call.callee().method();
    Container container = routine.container();
    if (callee != null
        && container != null
        && container.interception().mayTransactLater(routine.top().self(), callee)) {
      return only(Context.UNKNOWN, start(routine, " may subscribe to it in a transaction"));
    }
    List<Shift> shifts = Shift.join(testedAt(routine, call.invocation()), call.shifts());
    if (!shifts.isEmpty()) {
      Hop begun =
          new Hop(
              call.site(),
              Related.Role.ENTRY,
              () -> routine.display() + " has begun a transaction by hand");
      return inside
          .from(sink -> pass(routine, begun, shifts, sink))
          .arrivingAt(List.of(call.point()));
    }
    // Only a circle of methods that nothing else calls has no context at all.
    return inside.of(routine).isEmpty() && routine.method().isPublic()
        ? only(
            Context.NONE,
            start(routine, " has no outside caller in view, so it starts with no transaction"))
        : inside.in(routine).arrivingAt(List.of(call.point()));
  }

  /** The contexts of the body of a routine. */
  public Evidence<Context> in(Routine routine) {
    return inside.in(routine).arrivingAt(List.of());
  }

  /** The contexts in which a routine is called, before its own advice. */
  public Evidence<Context> entering(Routine routine) {
    return inside.from(sink -> enter(routine, List.of(), sink)).arrivingAt(List.of());
  }

  private Evidence<Context> only(Context context, Trail trail) {
    return inside.from(sink -> sink.add(context, trail));
  }

  private void define(Routine routine, Reach.Sink<Context> sink) {
    List<Shift> shifts = routine.shifts();
    if (!Context.isDecidedBy(shifts)) {
      enter(routine, shifts, sink);
      return;
    }
    // Advice that cannot apply is reported at its declaration, and nothing is built on it.
    Advice boundary = routine.boundary();
    Container container = routine.container();
    boolean applies =
        boundary == null
            || container == null
            || container.interception().obstacle(routine.self(), routine.method(), boundary)
                == null;
    Context context = applies ? Context.NONE.after(shifts) : Context.UNKNOWN;
    String how =
        context.isActive()
            ? " runs in a transaction"
            : routine.isAsync()
                ? " runs on its own thread, with no transaction"
                : " runs outside any transaction";
    sink.add(context, start(routine, how));
  }

  private void enter(Routine routine, List<Shift> own, Reach.Sink<Context> sink) {
    Entry entry = routine.entry();
    boolean madeByContainer =
        routine.method().isInitializer() && routine.parent() == null && routine.container() != null;
    List<Edge> callers = madeByContainer ? List.of() : graph.callersOf(routine);
    boolean called = false;
    for (Edge edge : callers) {
      called |= edge.from() != routine && edge.from().top() != routine;
      pass(
          edge.from(),
          edge.hop(),
          Shift.join(testedAt(edge.from(), edge.at()), Shift.join(edge.shifts(), own)),
          sink);
    }
    if (entry != Entry.NONE && !(entry == Entry.LISTENER && called)) {
      Context context =
          entry == Entry.AFTER_COMMIT
              ? Context.COMPLETED
              : entry == Entry.BEFORE_COMMIT
                  ? Context.ACTIVE
                  : entry == Entry.LISTENER && Uncalled.isRaisedOutOfSight(routine)
                      ? Context.UNKNOWN
                      : Context.NONE;
      sink.add(
          context,
          start(routine, " " + entry.phrase() + (context.isNone() ? ", with no transaction" : "")));
    } else if (!called) {
      Context context = Uncalled.contextOf(routine);
      String how =
          madeByContainer
              ? " runs with no transaction"
              : context.isActive()
                  ? " is called inside its framework's transaction"
                  : " has no caller in view, so it starts with no transaction";
      sink.add(context, start(routine, how));
    }
  }

  /** Code that has asked and found a transaction is in one, whatever its callers in view do. */
  private static List<Shift> testedAt(Routine routine, Code part) {
    Body body = routine.body();
    boolean tested =
        routine.method().owner().source().has(Word.CALLED, IS_ACTIVE)
            && Conditions.requires(
                body,
                part,
                test ->
                    body.origins(test).stream()
                        .allMatch(
                            origin ->
                                origin instanceof Code.Call call && call.name().equals(IS_ACTIVE)),
                true);
    return tested ? List.of(Shift.UNKNOWN) : List.of();
  }

  private static void pass(Routine from, Hop hop, List<Shift> shifts, Reach.Sink<Context> sink) {
    if (Context.isDecidedBy(shifts)) {
      sink.add(Context.NONE.after(shifts), Trail.of(hop));
    } else {
      sink.inherit(from, hop, context -> context);
    }
  }

  private static Trail start(Routine routine, String how) {
    return Trail.of(
        new Hop(
            routine.method().site(), Related.Role.ENTRY, () -> routine.method().qualified() + how));
  }
}
