package dev.proxylint.flow;

import dev.proxylint.container.Propagation;
import dev.proxylint.container.Transaction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The transaction, or lack of one, in which some code runs.
 *
 * @param boundary the boundary that governs an active transaction, if it is known
 */
public record Context(Phase phase, @Nullable Transaction boundary) {
  static final Context NONE = new Context(Phase.NONE, null);
  static final Context ACTIVE = new Context(Phase.ACTIVE, null);
  static final Context COMPLETED = new Context(Phase.COMPLETED, null);
  static final Context UNKNOWN = new Context(Phase.UNKNOWN, null);

  /** Where the thread stands. */
  public enum Phase {
    NONE,
    ACTIVE,
    /** The transaction has ended, but is still bound to the thread. */
    COMPLETED,
    UNKNOWN
  }

  public boolean isActive() {
    return phase == Phase.ACTIVE;
  }

  /** Whether there is a transaction that the manager of a boundary would find. */
  public boolean isActiveFor(Transaction other) {
    return isActive() && (boundary == null || boundary.sharesManager(other));
  }

  public boolean isNone() {
    return phase == Phase.NONE;
  }

  /** Whether what follows some shifts is the same whatever came before. */
  static boolean isDecidedBy(List<Shift> shifts) {
    for (Shift shift : shifts) {
      Transaction transaction = shift.transaction();
      if (shift.detaches()
          || (transaction != null && transaction.propagation() != Propagation.SUPPORTS)) {
        return true;
      }
    }
    return false;
  }

  Context after(List<Shift> shifts) {
    Context context = this;
    for (Shift shift : shifts) {
      context = context.after(shift);
    }
    return context;
  }

  private Context after(Shift shift) {
    Transaction entered = shift.transaction();
    if (entered == null) {
      return switch (shift.kind()) {
        case THREAD, THREAD_WITH_REQUEST -> NONE;
        case AFTER_COMMIT -> COMPLETED;
        case UNKNOWN -> UNKNOWN;
        default -> this;
      };
    }
    Propagation propagation = entered.propagation();
    if (propagation == Propagation.SUPPORTS || propagation.excludes()) {
      return propagation.excludes() ? NONE : this;
    }
    boolean joined = propagation.joins() && isActiveFor(entered);
    return joined ? this : new Context(Phase.ACTIVE, entered);
  }
}
