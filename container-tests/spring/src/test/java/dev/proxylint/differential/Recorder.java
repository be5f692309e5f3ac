package dev.proxylint.differential;

import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import javax.sql.DataSource;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.h2.jdbcx.JdbcConnectionPool;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.IllegalTransactionStateException;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.support.DefaultTransactionDefinition;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.ReflectionUtils;

/**
 * Watches a running program. At a call on {@code this} it notes the transaction, makes the same
 * call through the proxy, and compares. It reads no annotation and knows no propagation.
 *
 * <p>The run goes on through the proxy. So an annotated method is always judged as entered that
 * way, and a chain is reported at its first bypass only. Only one thread runs at a time.
 */
public final class Recorder implements AutoCloseable {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
  private static Recorder current;

  /** The connection of the open transaction, or null; and how many have begun, savepoints too. */
  private record State(Object connection, int begun) {}

  /** A call on its way through a proxy, from a place in the program or (null) from outside. */
  private record Call(String rule, StackFrame place, State before) {}

  private final JdbcConnectionPool pool =
      JdbcConnectionPool.create("jdbc:h2:mem:journal", "sa", "");
  private final Map<Object, Object> proxies = new IdentityHashMap<>();
  private final Set<Method> called = new HashSet<>();
  private final ThreadLocal<StackFrame> handedOverAt = new ThreadLocal<>();
  private DataSourceTransactionManager manager;
  private Set<Verdict> verdicts;
  private Method entry;
  private int begun;
  private Call replayed;
  private Call entering;

  DataSource dataSource() {
    return pool;
  }

  void watch(DataSourceTransactionManager transactions, Collection<Object> beans) {
    current = this;
    // Each suspended transaction holds a connection.
    pool.setMaxConnections(100);
    manager = transactions;
    manager.addListener(
        new TransactionExecutionListener() {
          @Override
          public void beforeBegin(TransactionExecution transaction) {
            begun++;
          }
        });
    for (Object bean : beans) {
      if (bean instanceof Advised proxy) {
        proxy.addAdvice(0, (MethodInterceptor) this::throughProxy);
        proxies.put(AopProxyUtils.getSingletonTarget(bean), bean);
      }
    }
  }

  /** Calls the method from outside, with no transaction. */
  Set<Verdict> enter(Object bean, Method method) {
    verdicts = new HashSet<>();
    entry = method;
    boolean unproxied = Modifier.isPrivate(method.getModifiers()) && bean instanceof Advised;
    invoke(method, unproxied ? AopProxyUtils.getSingletonTarget(bean) : bean);
    return verdicts;
  }

  /** The methods that the program itself has called. */
  Set<Method> called() {
    return called;
  }

  /** The first statement of every method. True if the call was made through the proxy instead. */
  public static boolean diverts(Object self) {
    return current.arrivedAt(self);
  }

  private boolean arrivedAt(Object self) {
    StackFrame callee = programFrame(0);
    Method method =
        ReflectionUtils.findMethod(
            callee.getDeclaringClass(),
            callee.getMethodName(),
            callee.getMethodType().parameterArray());
    if (!method.equals(entry)) {
      called.add(method);
    }
    if (entering != null) {
      if (entering.rule().equals(Verdict.SELF_INVOKED) && !entering.before().equals(state())) {
        report(entering);
      }
      entering = null;
      return false;
    }
    if (Modifier.isPrivate(method.getModifiers()) || !proxies.containsKey(self)) {
      return false;
    }
    replayed = new Call(Verdict.SELF_INVOKED, programFrame(1), state());
    invoke(method, proxies.get(self));
    return true;
  }

  /** The outermost advice of every proxy. */
  private Object throughProxy(MethodInvocation invocation) throws Throwable {
    Call call = replayed != null ? replayed : new Call(Verdict.CONFLICT, programFrame(0), state());
    replayed = null;
    entering = call;
    MethodInvocation again = ((ProxyMethodInvocation) invocation).invocableClone();
    try {
      return invocation.proceed();
    } catch (IllegalTransactionStateException refusal) {
      if (entering != call) {
        throw refusal;
      }
      report(call);
      return proceedInTheOtherState(again);
    }
  }

  /** The body of a refused method is still judged, in the state that the proxy accepts. */
  private Object proceedInTheOtherState(MethodInvocation invocation) throws Throwable {
    int propagation =
        state().connection() == null
            ? TransactionDefinition.PROPAGATION_REQUIRED
            : TransactionDefinition.PROPAGATION_NOT_SUPPORTED;
    TransactionStatus status =
        manager.getTransaction(new DefaultTransactionDefinition(propagation));
    try {
      return invocation.proceed();
    } finally {
      manager.commit(status);
    }
  }

  /** The program's executor. It waits for the task, so that a run is repeatable. */
  void runOnAnotherThread(Runnable task) {
    StackFrame place = programFrame(0);
    CompletableFuture.runAsync(
            () -> {
              handedOverAt.set(place);
              task.run();
            },
            work -> new Thread(work).start())
        .join();
  }

  /** A method reference has no frame of its own, so on another thread its hand-over stands in. */
  private StackFrame programFrame(int skipped) {
    return STACK
        .walk(
            frames ->
                frames
                    .filter(frame -> frame.getClassName().startsWith("app."))
                    .filter(frame -> !frame.getClassName().contains("$$"))
                    .skip(skipped)
                    .findFirst())
        .orElseGet(handedOverAt::get);
  }

  private State state() {
    boolean open = TransactionSynchronizationManager.isActualTransactionActive();
    return new State(open ? TransactionSynchronizationManager.getResource(pool) : null, begun);
  }

  private void report(Call call) {
    StackFrame place = call.place();
    if (place != null) {
      String folder = place.getDeclaringClass().getPackageName().replace('.', '/');
      verdicts.add(
          new Verdict(call.rule(), folder + "/" + place.getFileName(), place.getLineNumber()));
    }
  }

  /** Programs ignore their arguments, so any value of the right type will do. */
  private static void invoke(Method method, Object receiver) {
    Object[] arguments =
        Arrays.stream(method.getParameterTypes())
            .map(type -> type.isPrimitive() ? 0 : null)
            .toArray();
    ReflectionUtils.makeAccessible(method);
    ReflectionUtils.invokeMethod(method, receiver, arguments);
  }

  @Override
  public void close() {
    current = null;
    pool.dispose();
  }
}
