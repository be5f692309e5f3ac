package dev.proxylint.flow;

import dev.proxylint.resolve.JavaClass;

/**
 * An exception that can come out of some code.
 *
 * @param general whether it stands for any subclass too, as a database failure does
 * @param afterWrite whether the code can have written by then, without asking for a rollback
 * @param dooming whether it has marked the transaction rollback-only on its way
 */
public record Thrown(JavaClass type, boolean general, boolean afterWrite, boolean dooming) {
  /** Whether a handler of this class surely catches it. */
  boolean isCaughtBy(JavaClass handled) {
    return type.isA(handled)
        || handled.is("java.lang.Throwable")
        || (!type.hasKnownHierarchy() && handled.is("java.lang.Exception"));
  }

  /** Whether a handler of this class catches it at least sometimes. */
  public boolean mayBeCaughtBy(JavaClass handled) {
    return isCaughtBy(handled) || (general && handled.isA(type) && !isAboutQuery(handled));
  }

  /** No write in a transaction throws these, and they leave it alone. */
  static boolean isAboutQuery(JavaClass exception) {
    return exception
        .simpleName()
        .matches(
            "(No|NonUnique)ResultException|(Empty|Incorrect)Result(Size)?DataAccessException|(Lock|Query)TimeoutException|TransactionRequiredException");
  }
}
