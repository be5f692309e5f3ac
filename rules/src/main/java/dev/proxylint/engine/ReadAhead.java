package dev.proxylint.engine;

import dev.proxylint.model.DeferredBody;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.JavaUnit;
import dev.proxylint.model.MethodDecl;
import dev.proxylint.model.TypeDecl;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** Parses, on spare threads, what the analysis is likely to ask for. It changes no result. */
final class ReadAhead implements AutoCloseable {
  private final AtomicBoolean stopped = new AtomicBoolean();

  /** The analysis goes through the files from the front, so these threads start at the back. */
  ReadAhead(List<JavaSource> files, int threads) {
    AtomicInteger remaining = new AtomicInteger(files.size() * 2);
    for (int i = 0; i < threads && !files.isEmpty(); i++) {
      Workers.start(
          () -> {
            for (int step = remaining.decrementAndGet();
                step >= 0 && !stopped.get();
                step = remaining.decrementAndGet()) {
              JavaUnit unit = files.get(step % files.size()).unit();
              if (step < files.size()) {
                unit.types().forEach(this::bodies);
              }
            }
            return true;
          });
    }
  }

  @Override
  public void close() {
    stopped.set(true);
  }

  private void bodies(TypeDecl type) {
    for (MethodDecl method : type.methods()) {
      if (!stopped.get() && method.body() instanceof DeferredBody body && !body.invokesNothing()) {
        body.get();
      }
    }
  }
}
