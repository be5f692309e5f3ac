package dev.proxylint.resolve;

/**
 * What a method of a library does.
 *
 * @param returns as in {@code calls.txt}; empty if it is not known
 * @param thrown an unchecked exception that is part of its contract, or empty
 */
public record LibraryCall(Role role, Store store, String returns, String thrown) {
  public static final LibraryCall NONE = new LibraryCall(Role.NONE, Store.JDBC, "", "");

  /** What the call means to the rules. */
  public enum Role {
    NONE,
    READ,
    WRITE,
    /** Reads or writes, as its SQL argument says. */
    SQL,
    /** Opens a connection or session apart from the one that a transaction has bound. */
    CONNECT,
    /** Runs a callback on another thread. */
    THREAD,
    /** Runs a callback on another thread, with a request scope there. */
    MANAGED_THREAD,
    /** Runs a callback before it returns. */
    INLINE,
    /** Keeps a callback for an unknown time. */
    KEEP,
    /** Returns a callback that runs the given one. */
    WRAP,
    /** As {@link #WRAP}, and carries the request scope along. */
    CARRY_REQUEST,
    /** Runs a callback in a transaction. */
    TRANSACTION,
    /** Registers a callback for the end of the transaction. */
    SYNCHRONIZE,
    BEGIN,
    END,
    ROLLBACK_ONLY,
    /** Ends the process. */
    EXIT,
    /** Fetches a bean by name or class. */
    LOOKUP,
    /** Fetches the bean that a provider stands for. */
    PROVIDE,
    /** Fails with no current request. */
    REQUEST,
    /** Returns null with no current request. */
    REQUEST_OR_NULL,
    /** Opens a request scope on this thread. */
    ACTIVATE_REQUEST,
    /** Returns the proxy that the current call came through. */
    CURRENT_PROXY,
    /** Lets the intercepted call go on. */
    PROCEED,
    /** A callback that its framework calls inside a transaction. */
    IN_TRANSACTION
  }

  /** How a write reaches the database. */
  public enum Store {
    /** At once. */
    JDBC,
    /** When the persistence context is flushed. */
    JPA
  }

  public boolean touchesDatabase() {
    return role == Role.READ || role == Role.WRITE;
  }
}
