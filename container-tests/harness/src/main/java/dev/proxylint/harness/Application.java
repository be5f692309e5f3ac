package dev.proxylint.harness;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A program that runs in a container. Its beans are named by their simple class names. */
public final class Application implements AutoCloseable {
  private final Program program;
  private final Database database;
  private final Container.Deployment deployment;
  private final ClassLoader outerLoader;

  private Application(
      Program program, Database database, Container.Deployment deployment, ClassLoader outer) {
    this.program = program;
    this.database = database;
    this.deployment = deployment;
    this.outerLoader = outer;
  }

  static Application start(Container container, Program program) throws Exception {
    Database database = new Database(program);
    ClassLoader outer = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(program.loader());
    try {
      return new Application(program, database, container.deploy(program, database), outer);
    } catch (Exception e) {
      Thread.currentThread().setContextClassLoader(outer);
      database.close();
      throw e;
    }
  }

  public Program program() {
    return program;
  }

  public Database database() {
    return database;
  }

  /** Looks the bean up anew. */
  public Object bean(String name) throws Exception {
    return deployment.lookUp(program.type(name));
  }

  /** Looks up one of the container's own objects, or a bean by a type that the test knows. */
  public <T> T bean(Class<T> type) throws Exception {
    return type.cast(deployment.lookUp(type));
  }

  /** Looks the bean up and calls it as a client would. Throws what the call throws. */
  public @Nullable Object call(String bean, String method, @Nullable Object... arguments)
      throws Exception {
    Method target = method(program.type(bean), method, arguments.length);
    try {
      return target.invoke(bean(bean), arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof Exception thrown ? thrown : e;
    }
  }

  /** Makes a call that must throw, and returns what it threw. The look-up must not fail. */
  public Throwable callFailing(String bean, String method, @Nullable Object... arguments)
      throws Exception {
    try {
      method(program.type(bean), method, arguments.length).invoke(bean(bean), arguments);
    } catch (InvocationTargetException e) {
      return e.getTargetException();
    }
    throw new AssertionError(bean + "." + method + "() did not throw");
  }

  /** Calls a method that takes a {@link Runnable}: is that run on the caller's thread? */
  public boolean runsOnCallersThread(String bean, String method) throws Exception {
    CompletableFuture<Thread> runner = new CompletableFuture<>();
    call(bean, method, (Runnable) () -> runner.complete(Thread.currentThread()));
    return runner.get(1, TimeUnit.MINUTES) == Thread.currentThread();
  }

  /** Reads a field of a bean that has no proxy. */
  public @Nullable Object field(String bean, String name) throws Exception {
    Field field = program.type(bean).getDeclaredField(name);
    field.setAccessible(true);
    return field.get(bean(bean));
  }

  /** Runs the work in a request scope of its own. */
  public <T> T inRequest(Callable<T> work) throws Exception {
    return deployment.inRequest(work);
  }

  private static Method method(Class<?> type, String name, int arity) {
    List<Method> methods =
        Stream.concat(Arrays.stream(type.getDeclaredMethods()), Arrays.stream(type.getMethods()))
            .filter(method -> method.getName().equals(name) && !method.isSynthetic())
            .filter(method -> method.getParameterCount() == arity)
            .distinct()
            .toList();
    if (methods.size() != 1) {
      throw new AssertionError(type + " has " + methods.size() + " methods " + name + "/" + arity);
    }
    methods.get(0).setAccessible(true);
    return methods.get(0);
  }

  @Override
  public void close() throws SQLException {
    try (database) {
      deployment.stop();
    } finally {
      Thread.currentThread().setContextClassLoader(outerLoader);
    }
  }
}
