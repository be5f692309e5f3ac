package dev.proxylint.rule.transaction;

import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Container;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Propagation;
import dev.proxylint.container.Transaction;
import dev.proxylint.flow.Access;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Context;
import dev.proxylint.flow.Edge;
import dev.proxylint.flow.Entities;
import dev.proxylint.flow.Evidence;
import dev.proxylint.flow.Routine;
import dev.proxylint.flow.Shift;
import dev.proxylint.flow.Trail;
import dev.proxylint.model.Code;
import dev.proxylint.model.Site;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.rule.Draft;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A write is reached in a read-only transaction. */
final class WriteInReadOnlyTransaction implements Rule.OnClass {
  @Override
  public RuleId id() {
    return RuleId.WRITE_IN_READ_ONLY_TRANSACTION;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    boolean usesTemplates = type.source().has(Word.CALLED, "setReadOnly");
    for (Routine routine :
        app.containers().of(type) == null ? List.<Routine>of() : app.graph().routinesOf(type)) {
      Advice boundary = routine.boundary();
      Transaction own = routine.transaction();
      if (boundary != null
          && own != null
          && isReadOnly(own)
          && routine.method().isVirtual()
          && !isInnerHook(app, routine, boundary)) {
        check(app, routine, own, boundary.site(), findings);
      }
      for (Edge edge : usesTemplates ? routine.handovers() : List.<Edge>of()) {
        edge.shifts().stream()
            .map(Shift::transaction)
            .filter(each -> each != null && isReadOnly(each))
            .forEach(each -> check(app, edge.to(), each, edge.site(), findings));
      }
    }
  }

  /**
   * A hidden method that only its own bean calls runs as its callers do, whatever its class says.
   */
  private static boolean isInnerHook(Application app, Routine routine, Advice boundary) {
    return boundary.basis() != Advice.Basis.METHOD
        && !routine.method().isPublic()
        && routine.entry() == Entry.NONE
        && app.graph().callersOf(routine).stream().noneMatch(edge -> edge.isIntercepted(boundary))
        && !app.transactions()
            .entering(routine)
            .shows(context -> context.boundary() != null && context.boundary().readOnly());
  }

  private static boolean isReadOnly(Transaction transaction) {
    return transaction.readOnly()
        && (transaction.propagation().begins()
            || transaction.propagation() == Propagation.MANDATORY);
  }

  private static void check(
      Application app, Routine routine, Transaction own, Site cause, Findings findings) {
    Container container = routine.container();
    boolean flushes =
        container != null && container.interception().flushesReadOnly(routine.top().self());
    for (CallSite call : routine.calls()) {
      // A write below another read-only boundary is reported there.
      Evidence<Access> accesses = app.effects().at(routine, call.invocation());
      Predicate<Access> lost =
          access ->
              access.isJoinedWrite()
                  && !access.readOnly()
                  && !access.onlyFlushes()
                  && !(flushes && access.store() == LibraryCall.Store.JPA)
                  && (access.demarcated() != Access.Demarcation.PROJECT
                      || access.manager().equals(own.manager()));
      Trail write = accesses.first(lost);
      if (write != null) {
        boolean jpa = accesses.shows(lost.and(access -> access.store() == LibraryCall.Store.JPA));
        Trail trail = write.insideClosures();
        report(app, routine, own, trail.hop().site(), cause, findings)
            .along(trail.outward())
            .note(
                jpa
                    ? "the persistence context is not flushed, so the change is silently lost"
                    : "the database may refuse it: PostgreSQL and MySQL do");
      }
    }
    for (CallSite call :
        !flushes && app.containers().platform(routine.self()).uses(Word.ANNOTATION, "Entity")
            ? withInlineCallbacks(routine)
            : List.<CallSite>of()) {
      if (changesLoadedEntity(call)) {
        report(app, routine, own, call.site(), cause, findings)
            .note("the entity is not checked for changes, so this one is silently lost")
            .lowerTo(Severity.WARNING, true);
      }
    }
  }

  private static List<CallSite> withInlineCallbacks(Routine routine) {
    List<CallSite> calls = new ArrayList<>(routine.calls());
    for (Edge edge :
        calls.stream().anyMatch(call -> call.name().matches("forEach|ifPresent"))
            ? routine.handovers()
            : List.<Edge>of()) {
      calls.addAll(edge.shifts().isEmpty() ? edge.to().calls() : List.of());
    }
    return calls;
  }

  private static Draft report(
      Application app, Routine routine, Transaction own, Site site, Site cause, Findings findings) {
    Set<Context> callers =
        own.propagation().joins() && routine.parent() == null
            ? app.transactions().entering(routine).possible()
            : Set.of();
    boolean alwaysJoins =
        !callers.isEmpty()
            && callers.stream()
                .allMatch(context -> context.boundary() != null && !context.boundary().readOnly());
    return findings
        .at(site, routine.display() + " writes in a read-only transaction")
        .because(
            cause,
            alwaysJoins
                ? "read-only; today only its callers' transactions let it write"
                : "read-only")
        .advise("drop readOnly here, or give the write its own transaction (REQUIRES_NEW)")
        .lowerTo(Severity.WARNING, alwaysJoins);
  }

  /** A setter on an entity that was loaded here and is handed to nobody. */
  private static boolean changesLoadedEntity(CallSite call) {
    Code target = call.target();
    if (target == null || !Entities.isChangedBy(call)) {
      return false;
    }
    Body body = call.body();
    return !(target instanceof Code.Local local)
        || body.readsOf(local.variable()).stream()
            .allMatch(
                read ->
                    body.parent(read) instanceof Code.Call use
                        && use.target() == read
                        && (body.lambdaAround(use) != null
                            || !(body.parent(use) instanceof Code.Exit)));
  }
}
