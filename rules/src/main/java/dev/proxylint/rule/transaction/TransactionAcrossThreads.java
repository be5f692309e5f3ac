package dev.proxylint.rule.transaction;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Transaction;
import dev.proxylint.flow.Access;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Context;
import dev.proxylint.flow.Edge;
import dev.proxylint.flow.Evidence;
import dev.proxylint.flow.Routine;
import dev.proxylint.flow.Trail;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Uses;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/** Database work is handed to another thread from inside a transaction. */
final class TransactionAcrossThreads implements Rule.OnClass {
  @Override
  public RuleId id() {
    return RuleId.TRANSACTION_ACROSS_THREADS;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    for (Routine top :
        app.containers().of(type) == null ? List.<Routine>of() : app.graph().routinesOf(type)) {
      List<Edge> edges = new ArrayList<>(app.handovers().in(top));
      edges.addAll(top.publications());
      for (Edge edge : edges) {
        if (edge.movesThread()
            && edge.at() instanceof Code.Invocation at
            && !Uses.nameOf(at).startsWith("schedule")) {
          check(app, edge, edge.from().at(at), findings);
        }
      }
    }
  }

  private static void check(Application app, Edge edge, CallSite call, Findings findings) {
    // Work that asks for a transaction of its own, or for none, is meant to stand apart.
    Transaction own = edge.to().transaction();
    if (own != null && !own.propagation().joins()) {
      return;
    }
    Evidence<Access> work = app.effects().of(edge.to());
    Trail write = work.first(Access::isJoinedWrite);
    Trail access =
        write != null ? write : work.first(each -> each.relation() == Access.Relation.JOINED);
    Routine routine = edge.from();
    if (access == null
        || (write == null
            && !(app.earlierWrites().precede(routine, edge.at())
                && app.tables().mayReadWritesOf(edge.to(), routine)))) {
      return;
    }
    Advice boundary = routine.top().boundary();
    boolean writesItself = app.effects().of(routine.top()).shows(Access::isJoinedWrite);
    if (!writesItself
        && (boundary == null
            || boundary.basis() == Advice.Basis.DEFAULT
            || isAlwaysSkipped(app, routine.top(), boundary))) {
      return;
    }
    Trail path =
        app.transactions()
            .at(call)
            .first(context -> context.boundary() != null && !context.boundary().readOnly());
    if (path != null) {
      findings
          .at(
              edge.site(),
              "this database work will run outside the transaction of " + routine.display())
          .label("handed to another thread")
          .along(path.inward())
          .along(access.outward())
          .note(
              write != null
                  ? "it does not see what the transaction has written, and its own writes survive a rollback"
                  : "it may run before the commit, and then misses what the transaction has written")
          .advise("do the work on this thread, or hand it over after the commit");
    }
  }

  /** A boundary that every call skips begins nothing, and that is reported at those calls. */
  private static boolean isAlwaysSkipped(Application app, Routine routine, Advice boundary) {
    List<Edge> callers = app.graph().callersOf(routine);
    return routine.entry() == Entry.NONE
        && !callers.isEmpty()
        && callers.stream().noneMatch(edge -> edge.isIntercepted(boundary))
        && !app.transactions().entering(routine).shows(Context::isActive);
  }
}
