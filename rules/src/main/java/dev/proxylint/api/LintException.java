package dev.proxylint.api;

/** The run could not be done. The message is written for the user and names file and cause. */
public final class LintException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LintException(String message) {
    super(message);
  }

  public LintException(String message, Throwable cause) {
    super(message, cause);
  }
}
