package dev.proxylint.flow;

import dev.proxylint.container.Propagation;
import dev.proxylint.container.Transaction;
import dev.proxylint.resolve.LibraryCall;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A read or write of the database, as seen from some caller.
 *
 * @param demarcated whether a boundary on the way asks for a transaction
 * @param readOnly whether a read-only boundary lies on the way
 * @param manager the manager that the outermost boundary on the way names
 * @param onlyFlushes whether it writes no more than what other code has changed
 */
public record Access(
    boolean writes,
    LibraryCall.Store store,
    Relation relation,
    Demarcation demarcated,
    boolean readOnly,
    String manager,
    boolean onlyFlushes) {
  /** What the access has to do with the caller's transaction. */
  public enum Relation {
    /** It is part of it, if there is one. */
    JOINED,
    /** It has been given a transaction of its own. */
    OWN,
    /** It has been taken out of any transaction. */
    OUTSIDE
  }

  /** Who asks for a transaction on the way. */
  public enum Demarcation {
    NOBODY,
    /** The library method itself, as Spring Data's do. */
    LIBRARY,
    PROJECT
  }

  /** Whether it is a write that commits or rolls back with the caller's transaction. */
  public boolean isJoinedWrite() {
    return writes && relation == Relation.JOINED;
  }

  /** This access as seen from before some shifts; null if it is no part of the call. */
  @Nullable Access before(List<Shift> shifts) {
    Access access = this;
    for (int i = shifts.size() - 1; i >= 0; i--) {
      Transaction boundary = shifts.get(i).transaction();
      if (shifts.get(i).detaches()) {
        return null;
      }
      if (boundary != null
          && access.relation == Relation.JOINED
          && boundary.propagation() != Propagation.SUPPORTS) {
        Propagation propagation = boundary.propagation();
        Relation outer =
            propagation == Propagation.REQUIRES_NEW
                ? Relation.OWN
                : propagation.excludes() ? Relation.OUTSIDE : Relation.JOINED;
        access =
            new Access(
                writes,
                store,
                outer,
                Demarcation.PROJECT,
                access.readOnly || boundary.readOnly(),
                boundary.manager(),
                onlyFlushes);
      }
    }
    return access;
  }
}
