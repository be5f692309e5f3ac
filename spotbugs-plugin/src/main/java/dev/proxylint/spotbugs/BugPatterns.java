package dev.proxylint.spotbugs;

import dev.proxylint.api.RuleId;

/** The names of the bug patterns. SpotBugs matches by prefix, so none may begin with another. */
final class BugPatterns {
  static final String CODE = "PROXYLINT";

  /** The linter could not do its work. SpotBugs' own error log would not fail a Maven build. */
  static final String FAILED = CODE + "_ANALYSIS_FAILED";

  private BugPatterns() {}

  static String of(RuleId rule) {
    return CODE + "_" + rule.name();
  }
}
