package dev.proxylint.rule.transaction;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Layer;
import dev.proxylint.container.Propagation;
import dev.proxylint.container.Transaction;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.Context;
import dev.proxylint.flow.Routine;
import dev.proxylint.flow.SeparateWrites;
import dev.proxylint.flow.Trail;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.rule.Draft;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.EnumSet;
import java.util.Set;

/** A service method with no transaction makes several writes that each commit alone. */
final class SplitTransaction implements Rule.OnClass {

  private static final int NEAR = 3;
  private static final Set<Entry> UNATTENDED =
      EnumSet.of(Entry.BACKGROUND, Entry.DETACHED, Entry.INIT, Entry.STARTUP);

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
          || (own != null && own.propagation() != Propagation.SUPPORTS)) {
        continue;
      }
      SeparateWrites.Split split = SeparateWrites.in(app, routine);
      if (split == null || isExcused(app, routine, split)) {
        continue;
      }
      Trail path =
          app.transactions()
              .in(routine)
              .along(way -> way.stream().noneMatch(point -> isExcused(app, point.routine(), split)))
              .first(Context::isNone);
      if (path != null && isUsualWay(app, routine, path)) {
        Draft finding =
            findings
                .at(
                    routine.method().site(),
                    routine.display() + " makes several writes that each commit alone")
                .along(path.inward())
                .note("if a later one fails, the earlier ones stay")
                .advise("make it transactional if the writes belong together");
        split.writes().forEach(write -> finding.along(write.outward()));
      }
    }
  }

  /**
   * Whether writes that a routine leads to need no transaction: it is left over, it asks for none,
   * or it is a job, which commits item by item so as to keep its progress.
   */
  private static boolean isExcused(Application app, Routine routine, SeparateWrites.Split split) {
    Transaction own = routine.transaction();
    return app.graph().isSpare(routine)
        || (own != null && own.propagation().excludes())
        || (split.itemByItem() && (routine.isAsync() || UNATTENDED.contains(routine.entry())));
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
    return path.length() <= NEAR || !app.transactions().in(routine).shows(Context::isActive);
  }
}
