package dev.proxylint.report;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Severity;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The mildest severity that fails a run. */
public enum Threshold {
  ERROR,
  WARNING,
  INFO,
  NEVER;

  /** The threshold with exactly this name. */
  public static Optional<Threshold> named(String id) {
    return Arrays.stream(values()).filter(threshold -> threshold.id().equals(id)).findFirst();
  }

  /** The names that users read and write. */
  public static List<String> ids() {
    return Arrays.stream(values()).map(Threshold::id).toList();
  }

  public boolean isReachedBy(Finding finding) {
    return switch (this) {
      case ERROR -> finding.severity().atLeast(Severity.ERROR);
      case WARNING -> finding.severity().atLeast(Severity.WARNING);
      case INFO -> true;
      case NEVER -> false;
    };
  }

  private String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
