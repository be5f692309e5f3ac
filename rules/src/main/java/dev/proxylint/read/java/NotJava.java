package dev.proxylint.read.java;

import dev.proxylint.model.Problem;

/** Ends the reading of a file or a body, from however deep in its tree. */
final class NotJava extends RuntimeException {
  final transient Problem problem;

  NotJava(Problem problem) {
    super(problem.cause(), null, false, false);
    this.problem = problem;
  }
}
