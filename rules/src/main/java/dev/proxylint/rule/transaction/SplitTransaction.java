package dev.proxylint.rule.transaction;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Layer;
import dev.proxylint.container.Propagation;
import dev.proxylint.container.Transaction;
import dev.proxylint.flow.Access;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Conditions;
import dev.proxylint.flow.Context;
import dev.proxylint.flow.Effects;
import dev.proxylint.flow.Handlers;
import dev.proxylint.flow.Paths;
import dev.proxylint.flow.Routine;
import dev.proxylint.flow.Trail;
import dev.proxylint.flow.Transactions;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Uses;
import dev.proxylint.rule.Draft;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A service method with no transaction makes several writes that each commit alone. */
final class SplitTransaction implements Rule.OnClass {
  private static final int TWICE = 2;
  private static final int NEAR = 3;

  @Override
  public RuleId id() {
    return RuleId.SPLIT_TRANSACTION;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    if (app.containers().of(type) == null || Layer.of(type) != Layer.SERVICE) {
      return;
    }
    for (Routine routine : app.graph().routinesOf(type)) {
      Transaction own = routine.transaction();
      if (routine.method().isInitializer()
          || (own != null && own.propagation() != Propagation.SUPPORTS)
          || !app.steps().mayBeSeveralIn(routine)) {
        continue;
      }
      List<Trail> writes = separateWrites(app, routine);
      Trail path =
          writes.isEmpty()
              ? null
              : Transactions.first(app.transactions().in(routine), Context::isNone);
      if (path != null && isUsualWay(app, routine, path)) {
        Draft finding =
            findings
                .at(
                    routine.method().site(),
                    routine.display() + " makes several writes that each commit alone")
                .along(path.inward())
                .note("if a later one fails, the earlier ones stay")
                .advise("make it transactional if the writes belong together");
        writes.forEach(write -> finding.along(write.outward()));
      }
    }
  }

  /**
   * A helper of transactional methods is left alone if only a long way round, or a call that goes
   * to an heir of its class, comes without a transaction.
   */
  private static boolean isUsualWay(Application app, Routine routine, Trail path) {
    if (path.length() == 1) {
      return routine.entry() != Entry.NONE
          || app.program().subtypes(routine.self()).isEmpty()
          || app.program().uses().callsOf(routine.method()).isEmpty();
    }
    return path.length() <= NEAR
        || Transactions.first(app.transactions().in(routine), Context::isActive) == null;
  }

  /** A write that follows another on some path, with the first write; or nothing. */
  private static List<Trail> separateWrites(Application app, Routine routine) {
    Map<Code, Trail> writes = new IdentityHashMap<>();
    List<Code> order = new ArrayList<>();
    for (CallSite call : routine.calls()) {
      Trail write =
          (!app.steps().mayWrite(call) && routine.handoversAt(call.invocation()).isEmpty())
                  || call.isInOwnTransaction()
                  || isBestEffort(call)
              ? null
              : Effects.first(
                  app.effects().stepAt(call),
                  access ->
                      access.isJoinedWrite()
                          && !(access.demarcated() == Access.Demarcation.PROJECT
                              && isRepeated(routine, call)));
      if (write != null) {
        writes.put(call.invocation(), write);
        order.add(call.invocation());
        if (isEachOf(call)) {
          return List.of(write);
        }
      }
    }
    // One update for each item of a loop can simply be run again.
    if (writes.isEmpty()
        || (order.size() == 1
            && Uses.nameOf((Code.Invocation) order.get(0)).matches("update[A-Z].*"))) {
      return List.of();
    }
    Paths paths = pathsOf(routine, writes.keySet(), Set.of());
    // What is written after a failure records that failure, and is meant to stand alone.
    return order.stream()
        .filter(node -> paths.reaches(node, 1) && !isInHandler(routine, node))
        .filter(
            node ->
                pathsOf(routine, writes.keySet(), Conditions.fruitlessBefore(routine.body(), node))
                    .reaches(node, 1))
        .limit(1)
        .flatMap(second -> Stream.of(order.get(0), second).map(writes::get).distinct())
        .toList();
  }

  /** Counts the writes on each path, less those that have changed no row. */
  private static Paths pathsOf(Routine routine, Set<Code> writes, Set<Code> fruitless) {
    return new Paths(
        routine.code(),
        (state, node) ->
            writes.contains(node) && !fruitless.contains(node) ? Math.min(state + 1, TWICE) : state,
        call -> true);
  }

  /** A loop over a transactional method means one transaction for each item. */
  private static boolean isRepeated(Routine routine, CallSite call) {
    return isEachOf(call)
        || routine.body().all(Code.Loop.class).stream()
            .anyMatch(loop -> routine.body().isWithin(call.invocation(), loop));
  }

  /** A write whose failure is swallowed is meant to stand or fall alone. */
  private static boolean isBestEffort(CallSite call) {
    return Handlers.around(call.routine(), call.invocation()).stream()
        .anyMatch(
            handler ->
                Handlers.takesAnything(call.routine(), handler)
                    && Handlers.swallows(call.routine(), handler));
  }

  private static boolean isEachOf(CallSite call) {
    return call.role() == LibraryCall.Role.INLINE
        && call.name().matches("forEach.*|map|peek")
        && !call.callee().receiver().raw().is("java.util.Optional");
  }

  private static boolean isInHandler(Routine routine, Code node) {
    return routine.body().all(Code.Catch.class).stream()
        .anyMatch(handler -> routine.body().isWithin(node, handler));
  }
}
