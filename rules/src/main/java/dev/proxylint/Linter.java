package dev.proxylint;

import dev.proxylint.api.LintException;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.engine.InputFiles;
import dev.proxylint.engine.Run;
import dev.proxylint.engine.Workspace;
import java.nio.file.Path;
import java.util.List;

/**
 * Lints a project. Public API.
 *
 * <p>An instance remembers what it has read, so a later run re-reads only the files that changed.
 * It may be shared between threads; runs take turns.
 */
public final class Linter {
  private final Workspace workspace = new Workspace();

  /**
   * Runs the rules. Bad input files become findings, and a failing rule becomes a {@link
   * Result#failures() failure}.
   *
   * @throws LintException if the run cannot be done: a missing path, bad configuration, no source
   * @throws CancellationException if {@link Request#cancelled()} turned true
   */
  public synchronized Result lint(Request request) {
    return Run.of(workspace, request);
  }

  /**
   * The files on which the findings of this request depend, sorted, apart from the class path. For
   * hosts with a cache of their own. No Java source is parsed.
   *
   * @throws LintException if a path is missing
   */
  public synchronized List<Path> inputs(Request request) {
    return InputFiles.of(workspace.project(request), request);
  }
}
