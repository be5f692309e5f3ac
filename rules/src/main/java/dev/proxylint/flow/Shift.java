package dev.proxylint.flow;

import dev.proxylint.container.Transaction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A change of context between a caller and the code that it causes to run.
 *
 * @param transaction the boundary, for {@link Kind#BOUNDARY}
 */
public record Shift(Kind kind, @Nullable Transaction transaction) {
  static final Shift THREAD = new Shift(Kind.THREAD, null);
  static final Shift THREAD_WITH_REQUEST = new Shift(Kind.THREAD_WITH_REQUEST, null);
  static final Shift OPENS_REQUEST = new Shift(Kind.OPENS_REQUEST, null);
  static final Shift AFTER_COMMIT = new Shift(Kind.AFTER_COMMIT, null);
  static final Shift CAUGHT = new Shift(Kind.CAUGHT, null);
  static final Shift UNKNOWN = new Shift(Kind.UNKNOWN, null);

  /** What changes. */
  public enum Kind {
    BOUNDARY,
    THREAD,
    /** To a thread that has a request scope, but no session. */
    THREAD_WITH_REQUEST,
    OPENS_REQUEST,
    AFTER_COMMIT,
    /** Its exceptions may not come back. */
    CAUGHT,
    /** Anything may change. */
    UNKNOWN
  }

  static Shift boundary(Transaction transaction) {
    return new Shift(Kind.BOUNDARY, transaction);
  }

  static List<Shift> join(List<Shift> first, List<Shift> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    List<Shift> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  public boolean changesThread() {
    return kind == Kind.THREAD || kind == Kind.THREAD_WITH_REQUEST;
  }

  /** Whether what follows is not a part of the call that causes it. */
  boolean detaches() {
    return changesThread() || kind == Kind.AFTER_COMMIT || kind == Kind.UNKNOWN;
  }
}
