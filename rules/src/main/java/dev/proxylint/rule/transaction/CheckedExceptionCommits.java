package dev.proxylint.rule.transaction;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Platform;
import dev.proxylint.container.Propagation;
import dev.proxylint.container.Rollback;
import dev.proxylint.container.Transaction;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Context;
import dev.proxylint.flow.Handlers;
import dev.proxylint.flow.Routine;
import dev.proxylint.flow.Thrown;
import dev.proxylint.flow.Trail;
import dev.proxylint.model.Code;
import dev.proxylint.model.Site;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.rule.Draft;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Repair;
import dev.proxylint.rule.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An exception that does not roll back leaves a transactional method after a write. */
final class CheckedExceptionCommits implements Rule.OnClass {
  @Override
  public RuleId id() {
    return RuleId.CHECKED_EXCEPTION_COMMITS;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    for (Routine routine :
        app.containers().of(type) == null ? List.<Routine>of() : app.graph().routinesOf(type)) {
      Transaction own = routine.transaction();
      if (own == null
          || own.readOnly()
          || !own.propagation().begins()
          || !routine.method().isVirtual()
          || !mayCommitOnFailure(app, routine, own.rollback())) {
        continue;
      }
      Map<JavaClass, Trail> committing = new LinkedHashMap<>();
      app.exceptions()
          .committing(routine)
          .all(
              thrown ->
                  thrown.afterWrite()
                      && !thrown.dooming()
                      && !own.rollback().rollsBack(thrown.type())
                      && !own.rollback().exempts(thrown.type()))
          .forEach(
              (thrown, trail) -> {
                if (!followsDoom(app, routine, trail.hop().site())) {
                  committing.putIfAbsent(thrown.type(), trail);
                }
              });
      if (!committing.isEmpty() && decidesTheCommit(app, routine, own)) {
        report(app, routine, own, committing, findings);
      }
    }
  }

  /** Only these can let out an exception that commits; the rest need not be followed. */
  private static boolean mayCommitOnFailure(Application app, Routine routine, Rollback rollback) {
    Platform platform = app.containers().platform(routine.self());
    return !rollback.rollsBack(app.program().library("java.lang.Exception"))
        && (!routine.method().decl().thrown().isEmpty()
            || (platform.uses(Word.ANNOTATION, "SneakyThrows") && isSneaky(routine))
            || (rollback.style() == Rollback.Style.EJB
                && platform.uses(Word.ANNOTATION, "ApplicationException")));
  }

  private static boolean isSneaky(Routine routine) {
    return routine.method().marks().has("lombok.SneakyThrows")
        || routine.calls().stream()
            .flatMap(call -> call.edges().stream())
            .anyMatch(edge -> edge.to().method().marks().has("lombok.SneakyThrows"));
  }

  /** Whether a throw stands in a handler whose exceptions have marked the transaction already. */
  private static boolean followsDoom(Application app, Routine routine, Site thrown) {
    Body body = routine.body();
    List<Thrown> caught = new ArrayList<>();
    for (CallSite call : routine.calls()) {
      for (Code.Catch handler : Handlers.around(routine, call.invocation())) {
        if (body.all(Code.Exit.class).stream()
            .anyMatch(exit -> exit.site().equals(thrown) && body.isWithin(exit, handler))) {
          if (Handlers.takesAnything(routine, handler)) {
            return false;
          }
          caught.addAll(app.exceptions().caught(call, handler, false, any -> true).keySet());
        }
      }
    }
    return !caught.isEmpty() && caught.stream().allMatch(Thrown::dooming);
  }

  /** A method that always joins a transaction leaves the commit to whoever began that. */
  private static boolean decidesTheCommit(Application app, Routine routine, Transaction own) {
    return own.propagation() == Propagation.REQUIRES_NEW
        || app.transactions().entering(routine).shows(Context::isNone);
  }

  private static void report(
      Application app,
      Routine routine,
      Transaction own,
      Map<JavaClass, Trail> committing,
      Findings findings) {
    JavaClass first = committing.keySet().iterator().next();
    String attribute = own.rollback().style().attribute();
    Draft finding =
        findings
            .at(
                routine.method().site(),
                routine.display() + " will commit its writes when it throws " + first.simpleName())
            .note(
                "this exception does not roll the transaction back, so the work is left half done")
            .advise(
                attribute.isEmpty()
                    ? "annotate "
                        + first.simpleName()
                        + " with @ApplicationException(rollback = true), or call setRollbackOnly()"
                    : "add " + attribute + " = " + own.rollback().style().valueFor(first))
            .repair(new Repair.RollBackOn(routine, List.copyOf(committing.keySet())));
    Trail write = app.earlierWrites().first(routine);
    finding
        .along(write == null ? List.of() : write.outward())
        .along(committing.values().iterator().next().outward());
  }
}
