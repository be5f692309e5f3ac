package dev.proxylint.harness;

import java.util.concurrent.Callable;

/** A real container that can run a {@link Program}. */
public interface Container {
  /** Starts on the program's classes, and throws what the container throws if it refuses them. */
  Deployment deploy(Program program, Database database) throws Exception;

  /** A started container. */
  interface Deployment {
    /** What the container gives to a client that asks for this type: usually a proxy. */
    Object lookUp(Class<?> type) throws Exception;

    /** Runs the work on this thread, in a request scope of its own. */
    <T> T inRequest(Callable<T> work) throws Exception;

    void stop();
  }

  /** Starts the program with a fresh database. Until it is closed, this thread belongs to it. */
  default Application start(Program program) throws Exception {
    return Application.start(this, program);
  }
}
