package dev.proxylint.api;

import java.util.Locale;

/** How bad a finding is, from mild to grave. */
public enum Severity {
  INFO,
  WARNING,
  ERROR;

  /** The name that users read and write. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean atLeast(Severity other) {
    return compareTo(other) >= 0;
  }
}
