package dev.proxylint.container;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The settings of an advice, as far as they decide whether skipping it matters. */
public sealed interface Terms
    permits Transaction, Terms.Plain, Terms.Access, Terms.Caching, Terms.Constraints, Terms.Lock {
  /** Advice with no settings of note. */
  enum Plain implements Terms {
    NONE,
    /** One guard for all methods of the class: a caller inside has passed it already. */
    SHARED,
    /** It may begin a transaction, in a way that is not known. */
    MAY_TRANSACT,
    /** It moves the call to a thread that has a request scope of its own. */
    OWN_REQUEST,
    /** It opens a request scope. */
    OPENS_REQUEST
  }

  /**
   * An authorization check.
   *
   * @param anyOf the roles or expressions of which one is enough; none lets nobody in
   * @param usesArguments whether the outcome depends on arguments or the result
   */
  record Access(Set<String> anyOf, boolean usesArguments) implements Terms {
    /** Joins the demands of one alternative, all of which must be met. */
    public static final String AND = "\n";

    /** A role is the same with and without Spring Security's prefix. */
    public static String bareRole(String role) {
      return role.startsWith("ROLE_") ? role.substring("ROLE_".length()) : role;
    }

    /** Whether whoever meets one alternative meets another. */
    public static boolean implies(String given, String wanted) {
      List<String> met = List.of(given.split(AND, -1));
      // Whoever has a role is logged in.
      boolean loggedIn =
          met.stream().anyMatch(each -> !each.startsWith("!") && !each.contains("nonymous"));
      return Stream.of(wanted.split(AND, -1))
          .allMatch(each -> met.contains(each) || (loggedIn && each.equals("isAuthenticated()")));
    }
  }

  /** A cache operation; the key is empty if it is made of the arguments. */
  record Caching(String operation, Set<String> caches, String key, boolean allEntries)
      implements Terms {}

  /** The constraints of each parameter, and whether the result has any. */
  record Constraints(List<Set<String>> parameters, boolean onResult) implements Terms {}

  /** An EJB singleton's lock. */
  record Lock(boolean exclusive) implements Terms {}
}
