package dev.proxylint.cli;

/** What a script can tell from the status of the process. */
final class ExitCode {
  static final int CLEAN = 0;
  static final int FINDINGS = 1;
  static final int NOT_DONE = 2;

  private ExitCode() {}
}
