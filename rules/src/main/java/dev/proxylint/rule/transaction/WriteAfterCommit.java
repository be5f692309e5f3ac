package dev.proxylint.rule.transaction;

import dev.proxylint.api.Related;
import dev.proxylint.api.RuleId;
import dev.proxylint.container.Container;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Obstacle;
import dev.proxylint.container.Transaction;
import dev.proxylint.flow.Access;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Edge;
import dev.proxylint.flow.Evidence;
import dev.proxylint.flow.Hop;
import dev.proxylint.flow.Routine;
import dev.proxylint.flow.Trail;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.List;
import java.util.function.Predicate;

/** An after-commit listener or callback writes or joins without a new transaction. */
final class WriteAfterCommit implements Rule.OnClass {
  private static final String REMEDY = "give the work a transaction of its own (REQUIRES_NEW)";

  @Override
  public RuleId id() {
    return RuleId.WRITE_AFTER_COMMIT;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    Container container = app.containers().of(type);
    if (container == null) {
      return;
    }
    for (Routine top : app.graph().routinesOf(type)) {
      if (top.entry() == Entry.AFTER_COMMIT) {
        checkListener(app, container, top, findings);
      }
      for (Edge edge : app.handovers().in(top)) {
        if (edge.runsAfterCommit()) {
          checkWrites(app, container, edge.to(), edge.hop(), findings);
        }
      }
    }
  }

  private static void checkListener(
      Application app, Container container, Routine listener, Findings findings) {
    JavaMethod method = listener.method();
    Obstacle refusal = container.interception().refusesListener(listener.self(), method);
    Transaction own = listener.transaction();
    if (refusal != null) {
      findings
          .at(
              method.site(),
              "the after-commit listener "
                  + method.display()
                  + " is refused, because "
                  + refusal.reason())
          .note(refusal.effect())
          .advise(refusal.remedy());
    } else if (!listener.isAsync() && (own == null || own.propagation().joins())) {
      checkWrites(
          app,
          container,
          listener,
          new Hop(
              method.site(),
              Related.Role.ENTRY,
              () -> method.display() + " " + listener.entry().phrase()),
          findings);
    }
  }

  /** A plain JDBC write commits by itself, unless the pool or a boundary expects a commit. */
  private static void checkWrites(
      Application app, Container container, Routine routine, Hop start, Findings findings) {
    boolean commitsAlone =
        container.interception().autoCommits(routine.top().self()) && routine.transaction() == null;
    Predicate<Access> isLost =
        access ->
            access.store() == LibraryCall.Store.JPA
                || !container.interception().autoCommits(routine.top().self());
    for (CallSite call : routine.calls()) {
      Evidence<Access> accesses = app.effects().at(routine, call.invocation());
      Trail lost = accesses.first(access -> access.isJoinedWrite() && isLost.test(access));
      Trail write =
          lost != null
              ? lost
              : accesses.first(
                  access ->
                      access.isJoinedWrite()
                          && (!commitsAlone || access.demarcated() != Access.Demarcation.NOBODY));
      if (write != null) {
        Trail trail = write.insideClosures();
        findings
            .at(
                trail.hop().site(),
                lost != null
                    ? "this write will be lost: its transaction has already ended"
                    : "this call will join a transaction that has already ended")
            .along(List.of(start))
            .along(trail.outward())
            .note(
                lost != null
                    ? "nothing commits again, and no error is reported"
                    : "each write commits alone, and none can be rolled back")
            .advise(REMEDY);
      }
    }
  }
}
