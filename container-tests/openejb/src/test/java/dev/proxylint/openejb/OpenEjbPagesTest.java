package dev.proxylint.openejb;

import static dev.proxylint.api.RuleId.CHECKED_EXCEPTION_COMMITS;
import static dev.proxylint.api.RuleId.INTERCEPTOR_LEAKS_CONTEXT;
import static dev.proxylint.api.RuleId.PROPAGATION_CONFLICT;
import static dev.proxylint.api.RuleId.SELF_INVOKED_ASYNC;
import static dev.proxylint.api.RuleId.SELF_INVOKED_RESILIENCE;
import static dev.proxylint.api.RuleId.SELF_INVOKED_SECURITY;
import static dev.proxylint.api.RuleId.SELF_INVOKED_TRANSACTION;
import static dev.proxylint.api.RuleId.SWALLOWED_ROLLBACK;
import static dev.proxylint.harness.Outcome.fails;
import static dev.proxylint.harness.Outcome.gives;
import static dev.proxylint.harness.Scenario.rowsAfterFailedOrder;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.harness.Application;
import dev.proxylint.harness.PageProofs;
import dev.proxylint.harness.Program;
import dev.proxylint.harness.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.slf4j.MDC;

/** The EJB examples of the rule pages, in OpenEJB. */
class OpenEjbPagesTest {
  private final PageProofs pages = new PageProofs(new OpenEjb(), " on EJB");

  @TestFactory
  List<DynamicTest> badExamplesMisbehaveAndGoodOnesBehave() {
    pages.prove(SELF_INVOKED_TRANSACTION, rowsAfterFailedOrder("audit"), gives(0), gives(1));
    pages.prove(
        SELF_INVOKED_ASYNC,
        app -> app.runsOnCallersThread("Signups", "register"),
        gives(true),
        gives(false));
    pages.prove(
        SELF_INVOKED_SECURITY,
        app -> app.call("Accounts", "close", "7"),
        gives("erased 7"),
        fails("EJBAccessException"));
    pages.prove(
        SELF_INVOKED_RESILIENCE, OpenEjbPagesTest::secondWriterGetsIn, gives(true), gives(false));
    pages.prove(
        INTERCEPTOR_LEAKS_CONTEXT,
        OpenEjbPagesTest::contextAfterFailedCall,
        gives("handle"),
        gives(null));
    pages.prove(CHECKED_EXCEPTION_COMMITS, rowsAfterFailedOrder("orders"), gives(1), gives(0));
    pages.prove(
        SWALLOWED_ROLLBACK,
        app -> {
          app.call("Orders", "place", "");
          return app.database().rows("orders");
        },
        gives(0),
        gives(1));
    pages.prove(
        PROPAGATION_CONFLICT,
        app -> app.call("Orders", "place"),
        fails("Transactions not supported"),
        gives("12 EUR"));
    return pages.tests();
  }

  /** ScopeMismatch says so, but cannot show it: two EJBs need two public classes. */
  @Test
  void aStatefulBeanInASingletonIsShared() throws Exception {
    String basket =
        """
        package example;
        @jakarta.ejb.Stateful
        public class Basket {
          private int items;
          public int add() { return ++items; }
        }
        """;
    String checkout =
        """
        package example;
        @jakarta.ejb.%s
        public class Checkout {
          @jakarta.ejb.EJB Basket basket;
          public int buyOne() { return basket.add(); }
        }
        """;
    Scenario twoClients =
        app -> List.of(app.call("Checkout", "buyOne"), app.call("Checkout", "buyOne"));
    for (var expected : Map.of("Singleton", List.of(1, 2), "Stateful", List.of(1, 1)).entrySet()) {
      Map<String, String> sources =
          Map.of("Basket.java", basket, "Checkout.java", checkout.formatted(expected.getKey()));
      try (Program program = Program.compile(sources)) {
        gives(expected.getValue()).check(new OpenEjb(), program, twoClients);
      }
    }
  }

  /** While one thread reloads, starts another and waits until it is through or at the lock. */
  private static boolean secondWriterGetsIn(Application app) throws Exception {
    FutureTask<Object> secondCall =
        new FutureTask<>(() -> app.call("Rates", "current", (IntSupplier) () -> 2));
    Thread second = new Thread(secondCall);
    AtomicBoolean overlapped = new AtomicBoolean();
    IntSupplier slowFeed =
        () -> {
          second.start();
          while (!secondCall.isDone() && !waitsForLock(second)) {
            LockSupport.parkNanos(1_000_000);
          }
          overlapped.set(secondCall.isDone());
          return 1;
        };
    app.call("Rates", "current", slowFeed);
    assertThat(secondCall.get(1, MINUTES)).isEqualTo(2);
    return overlapped.get();
  }

  private static boolean waitsForLock(Thread thread) {
    return Arrays.stream(thread.getStackTrace())
            .anyMatch(frame -> frame.getMethodName().equals("aquireLock"))
        && LockSupport.getBlocker(thread) != null;
  }

  private static String contextAfterFailedCall(Application app) throws Exception {
    Runnable job =
        () -> {
          throw new IllegalStateException("the job failed");
        };
    try {
      assertThat(app.callFailing("Jobs", "handle", job)).hasRootCauseMessage("the job failed");
      return MDC.get("operation");
    } finally {
      MDC.clear();
    }
  }
}
