package dev.proxylint.engine;

import dev.proxylint.flow.Application;
import dev.proxylint.model.DeferredBody;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.MethodDecl;
import dev.proxylint.model.TypeDecl;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;

/** Parses, on spare threads, what the analysis is likely to ask for. It changes no result. */
final class ReadAhead {
  private final AtomicBoolean stopped = new AtomicBoolean();
  private final Queue<Runnable> work = new ConcurrentLinkedQueue<>();

  /** The analysis goes through the files from the front, so these threads start at the back. */
  ReadAhead(Application app, int threads) {
    if (threads < 1) {
      return;
    }
    List<JavaSource> files = new ArrayList<>(app.annotatedFiles());
    Collections.reverse(files);
    files.forEach(file -> work.add(file::unit));
    // Callers and the types of expressions lead into most other files too.
    app.program().sources().forEach(file -> work.add(file::unit));
    files.forEach(file -> work.add(() -> file.unit().types().forEach(this::bodies)));
    for (int i = 0; i < threads; i++) {
      Workers.inBackground(this::drain);
    }
  }

  void stop() {
    stopped.set(true);
  }

  private void drain() {
    for (Runnable next = work.poll();
        next != null && !stopped.get() && hasRoom();
        next = work.poll()) {
      next.run();
    }
  }

  /** What is read ahead stays in memory, and must not crowd out what is asked for. */
  private static boolean hasRoom() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 4 * 3;
  }

  private void bodies(TypeDecl type) {
    for (MethodDecl method : type.methods()) {
      if (!stopped.get() && method.body() instanceof DeferredBody body && !body.invokesNothing()) {
        body.get();
      }
    }
  }
}
