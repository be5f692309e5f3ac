package dev.proxylint.read.text;

import dev.proxylint.model.Problem;
import dev.proxylint.model.Site;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file cannot be read or parsed. This is the user's to mend, so there is no stack trace. */
public final class UnreadableException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Problem problem;

  public UnreadableException(Problem problem) {
    super(problem.cause(), null, false, false);
    this.problem = problem;
  }

  /** A fault of the file as a whole. */
  public static UnreadableException of(Path file, String cause) {
    return new UnreadableException(new Problem(Site.startOf(file), cause));
  }

  /** A refusal by the file system, in words that do not repeat the path. */
  public static UnreadableException of(Path file, IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return of(file, "permission to read it is denied");
    }
    if (failure instanceof NoSuchFileException) {
      return of(file, Files.isSymbolicLink(file) ? "it is a link to nothing" : "it does not exist");
    }
    String reason = failure instanceof FileSystemException f ? f.getReason() : failure.getMessage();
    return of(file, reason == null ? "it cannot be read" : "it cannot be read: " + reason);
  }

  public Problem problem() {
    return problem;
  }
}
