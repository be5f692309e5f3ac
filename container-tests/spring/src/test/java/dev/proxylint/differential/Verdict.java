package dev.proxylint.differential;

/** A call at which a rule applies, according to Spring or to the linter. */
record Verdict(String rule, String file, int line) {
  static final String SELF_INVOKED = "SelfInvokedTransaction";
  static final String CONFLICT = "PropagationConflict";
}
