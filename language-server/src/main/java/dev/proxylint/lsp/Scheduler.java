package dev.proxylint.lsp;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides when the {@link Workspace} works, always on one thread. What the user waits for goes
 * first. The sweep over whole folders comes when typing pauses, and gives way at once.
 */
final class Scheduler implements AutoCloseable {
  private final Workspace workspace;
  private final Editor editor;
  private final Pace pace;
  private final ScheduledThreadPoolExecutor worker =
      new ScheduledThreadPoolExecutor(
          1, daemon("proxylint-lint"), new ThreadPoolExecutor.DiscardPolicy());
  private final AtomicInteger waiting = new AtomicInteger();
  private final Map<Path, Document> newest = new ConcurrentHashMap<>();

  // These belong to the worker.
  private @Nullable Future<?> nextSweep;
  private boolean sweepDue;
  private long walkAt = System.nanoTime();
  private long idleAt = walkAt;

  Scheduler(Workspace workspace, Editor editor, Pace pace) {
    this.workspace = workspace;
    this.editor = editor;
    this.pace = pace;
    worker.setRemoveOnCancelPolicy(true);
  }

  static ThreadFactory daemon(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  void edited(Document document) {
    newest.put(document.path(), document);
    urgently(
        () -> {
          sweepDue = true;
          idleAt = System.nanoTime() + pace.idle().toNanos();
          workspace.update(document);
          // Versions that were overtaken while they waited are not linted.
          if (newest.remove(document.path(), document)) {
            workspace.lint(document.path());
          }
        });
  }

  void closed(Path path) {
    urgently(
        () -> {
          sweepDue = true;
          workspace.close(path);
        });
    diskChanged();
  }

  void foldersChanged(List<Path> added, List<Path> removed) {
    urgently(
        () -> {
          sweepDue = true;
          workspace.changeFolders(added, removed);
        });
  }

  /** Does not break off a sweep, or a build that keeps writing files would starve it. */
  void diskChanged() {
    worker.execute(
        () -> {
          long now = System.nanoTime();
          if (walkAt - now > 0) {
            walkAt = now;
            planSweep();
          }
        });
  }

  /** Asks the workspace, after all earlier edits. The answer is empty if that fails. */
  <T> CompletableFuture<List<T>> answer(Function<Workspace, List<T>> question) {
    CompletableFuture<List<T>> answer = new CompletableFuture<>();
    urgently(
        () -> {
          try {
            if (!answer.isCancelled()) {
              answer.complete(question.apply(workspace));
            }
          } finally {
            answer.complete(List.of());
          }
        });
    return answer;
  }

  @Override
  public void close() {
    worker.shutdownNow();
  }

  private void urgently(Runnable task) {
    waiting.incrementAndGet();
    worker.execute(
        () -> {
          waiting.decrementAndGet();
          guarded(task);
          planSweep();
        });
  }

  private void planSweep() {
    if (nextSweep != null) {
      nextSweep.cancel(false);
    }
    long delay = Math.max(pace.quiet().toNanos(), sweepDue ? 0 : untilWalk());
    nextSweep = worker.schedule(this::sweep, delay, TimeUnit.NANOSECONDS);
  }

  private long untilWalk() {
    long now = System.nanoTime();
    return Math.max(walkAt - now, idleAt - now);
  }

  private void sweep() {
    long start = System.nanoTime();
    boolean walk = untilWalk() <= 0;
    if (guarded(() -> workspace.sweep(walk, () -> waiting.get() > 0 || worker.isShutdown()))) {
      sweepDue = false;
      if (walk) {
        long end = System.nanoTime();
        walkAt = end + pace.pollAfter(Duration.ofNanos(end - start)).toNanos();
      }
    }
    planSweep();
  }

  /** Runs a task so that no fault ends the server. False if it gave way and must run again. */
  private boolean guarded(Runnable task) {
    try {
      task.run();
    } catch (CancellationException e) {
      return false;
    } catch (OutOfMemoryError e) {
      editor.warnOnce("out of memory, so findings may be stale. Give Java more with -Xmx.");
    } catch (RuntimeException | StackOverflowError e) {
      if (!worker.isShutdown()) {
        editor.warnOnce("internal error, so findings may be stale: " + e);
      }
    }
    return true;
  }
}
