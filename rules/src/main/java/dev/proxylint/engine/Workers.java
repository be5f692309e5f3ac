package dev.proxylint.engine;

import dev.proxylint.api.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Threads with stacks deep enough for the trees of generated code. */
final class Workers {
  private static final long STACK_BYTES = 512L << 20;

  private Workers() {}

  /** Runs a task on a thread of its own. */
  static <T> FutureTask<T> start(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    thread(task).start();
    return task;
  }

  /** Runs work whose outcome nobody needs: whatever it fails on, the analysis meets again. */
  static void inBackground(Runnable work) {
    thread(new FutureTask<>(work, true)).start();
  }

  /** Waits for a task, even if interrupted: it shares state with the next run. */
  static <T> T await(FutureTask<T> task) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Shares items between this thread and as many others as the request allows. */
  static <T> void forEach(List<T> items, Request request, Consumer<T> action) {
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
            checkpoint(request);
            action.accept(items.get(i));
          }
        };
    List<FutureTask<Object>> others = new ArrayList<>();
    for (int i = 1; i < Math.min(request.threads(), items.size() / 16); i++) {
      others.add(start(Executors.callable(work)));
    }
    work.run();
    others.forEach(Workers::await);
  }

  static void checkpoint(Request request) {
    if (request.cancelled().getAsBoolean()) {
      throw new CancellationException();
    }
  }

  private static Thread thread(Runnable task) {
    Thread thread = new Thread(null, task, "proxylint", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
