package dev.proxylint.flow;

import dev.proxylint.container.Propagation;
import dev.proxylint.container.Transaction;
import dev.proxylint.model.Code;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a transaction boundary would have done, had a call gone through it.
 *
 * @param path how the call is reached in the context where that matters
 */
public record Bypass(Loss loss, Trail path, @Nullable Trail exception) {
  /** What is lost, from the gravest to the mildest. */
  public enum Loss {
    TRANSACTION,
    OWN_TRANSACTION,
    OTHER_MANAGER,
    SAVEPOINT,
    SUSPENSION,
    REFUSAL_WITHOUT,
    REFUSAL_WITHIN,
    /** Its own rules roll back where the caller's commit. */
    ROLLBACK_RULES,
    /** The caller catches its exception, and what it wrote before commits. */
    ROLLBACK_MARK,
    READ_ONLY_TRANSACTION
  }

  /** Whether the boundary would have thrown, whatever the method does. */
  public boolean isRefusal() {
    return loss == Loss.REFUSAL_WITHOUT || loss == Loss.REFUSAL_WITHIN;
  }

  /** The gravest difference on any path to a call, or null if the boundary would change nothing. */
  public static @Nullable Bypass of(Application app, CallSite call, Transaction wanted) {
    if (wanted.propagation() == Propagation.SUPPORTS
        && wanted.rollback().on().isEmpty()
        && Handlers.around(call.routine(), call.invocation()).isEmpty()) {
      return null;
    }
    Bypass gravest = null;
    for (Map.Entry<Context, Trail> entry :
        app.transactions().at(call).all(context -> true).entrySet()) {
      Loss loss = lossOf(entry.getKey(), wanted);
      if (loss == Loss.OTHER_MANAGER && isStillOpen(app, call, wanted)) {
        continue;
      }
      Bypass found =
          loss != null
              ? new Bypass(loss, entry.getValue(), null)
              : ofRollback(app, call, wanted, entry.getKey(), entry.getValue());
      if (found != null && (gravest == null || found.loss.compareTo(gravest.loss) < 0)) {
        gravest = found;
      }
    }
    return gravest;
  }

  /** Whether the boundary is known to change nothing, on every path to a call. */
  public static boolean isNeedless(Application app, CallSite call, Transaction wanted) {
    return of(app, call, wanted) == null
        && (wanted.propagation() == Propagation.SUPPORTS
            || app.transactions()
                .at(call)
                .shows(context -> context.phase() != Context.Phase.UNKNOWN));
  }

  /** The transaction of one manager stays open inside that of another. */
  private static boolean isStillOpen(Application app, CallSite call, Transaction wanted) {
    return wanted.propagation().joins()
        && app.transactions().entering(call.routine().top()).possible().stream()
            .allMatch(outer -> outer.isActiveFor(wanted));
  }

  private static @Nullable Loss lossOf(Context context, Transaction wanted) {
    Propagation propagation = wanted.propagation();
    if (context.phase() == Context.Phase.UNKNOWN) {
      // Only a new transaction is lost whatever the caller is in.
      return propagation == Propagation.REQUIRES_NEW ? Loss.OWN_TRANSACTION : null;
    }
    Transaction current = context.boundary();
    boolean otherManager = current != null && !current.sharesManager(wanted);
    if (context.isNone() || otherManager) {
      if (propagation.begins()) {
        return otherManager
            ? Loss.OTHER_MANAGER
            : wanted.readOnly() ? Loss.READ_ONLY_TRANSACTION : Loss.TRANSACTION;
      }
      return propagation == Propagation.MANDATORY ? Loss.REFUSAL_WITHOUT : null;
    }
    return switch (propagation) {
      case REQUIRES_NEW -> Loss.OWN_TRANSACTION;
      case NOT_SUPPORTED -> Loss.SUSPENSION;
      case NEVER -> Loss.REFUSAL_WITHIN;
      case NESTED -> Loss.SAVEPOINT;
      default -> null;
    };
  }

  private static @Nullable Bypass ofRollback(
      Application app, CallSite call, Transaction wanted, Context context, Trail path) {
    Transaction current = context.boundary();
    if (!context.isActive() || !wanted.propagation().joins() || current == null) {
      return null;
    }
    List<Code.Catch> handlers = Handlers.around(call.routine(), call.invocation());
    for (Code.Catch handler : handlers) {
      if (Handlers.swallows(call.routine(), handler)) {
        Predicate<Thrown> commits =
            thrown ->
                thrown.afterWrite()
                    && !thrown.dooming()
                    && wanted.rollback().rollsBack(thrown.type());
        Map<Thrown, Trail> caught = app.exceptions().caught(call, handler, true, commits);
        if (!caught.isEmpty()) {
          return new Bypass(Loss.ROLLBACK_MARK, path, caught.values().iterator().next());
        }
      }
    }
    if (!handlers.isEmpty() || wanted.rollback().equals(current.rollback())) {
      return null;
    }
    Trail failure =
        app.exceptions()
            .committing(call)
            .first(
                thrown ->
                    wanted.rollback().rollsBack(thrown.type())
                        && !current.rollback().rollsBack(thrown.type()));
    return failure == null ? null : new Bypass(Loss.ROLLBACK_RULES, path, failure);
  }
}
