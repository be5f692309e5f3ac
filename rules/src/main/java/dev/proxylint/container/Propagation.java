package dev.proxylint.container;

import org.jspecify.annotations.Nullable;

/** What a transaction boundary does with the transaction that it finds. */
public enum Propagation {
  REQUIRED,
  SUPPORTS,
  MANDATORY,
  REQUIRES_NEW,
  NOT_SUPPORTED,
  NEVER,
  NESTED;

  /**
   * By the name of an enum constant or of a {@code PROPAGATION_} constant; empty is the default.
   */
  public static @Nullable Propagation named(String name) {
    String plain = name.replace("PROPAGATION_", "");
    for (Propagation propagation : values()) {
      if (propagation.name().equals(plain)) {
        return propagation;
      }
    }
    return name.isEmpty() ? REQUIRED : null;
  }

  /** Whether the method takes part in its caller's transaction, with no savepoint. */
  public boolean joins() {
    return this == REQUIRED || this == SUPPORTS || this == MANDATORY;
  }

  /** Whether it begins a transaction if there is none. */
  public boolean begins() {
    return this == REQUIRED || this == REQUIRES_NEW || this == NESTED;
  }

  /** Whether the method never runs in a transaction. */
  public boolean excludes() {
    return this == NOT_SUPPORTED || this == NEVER;
  }
}
