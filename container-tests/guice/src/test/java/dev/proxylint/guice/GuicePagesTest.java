package dev.proxylint.guice;

import static dev.proxylint.api.RuleId.DIRECT_BEAN_METHOD_CALL;
import static dev.proxylint.api.RuleId.INEFFECTIVE_SCOPE;
import static dev.proxylint.api.RuleId.SCOPE_MISMATCH;
import static dev.proxylint.api.RuleId.SCOPE_OFF_THREAD;
import static dev.proxylint.api.RuleId.UNMANAGED_INSTANCE;
import static dev.proxylint.api.RuleId.UNPROXYABLE_METHOD;
import static dev.proxylint.harness.Outcome.fails;
import static dev.proxylint.harness.Outcome.gives;
import static dev.proxylint.harness.Outcome.refused;
import static dev.proxylint.harness.Scenario.transactionalRows;
import static java.util.concurrent.TimeUnit.MINUTES;

import dev.proxylint.harness.PageProofs;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The Guice examples of the rule pages. */
class GuicePagesTest {
  private final PageProofs pages = new PageProofs(new GuiceInjector(), " on Guice");

  @TestFactory
  List<DynamicTest> badExamplesMisbehaveAndGoodOnesBehave() {
    pages.prove(
        DIRECT_BEAN_METHOD_CALL,
        app -> app.call("Client", "pool") == app.bean("Pool"),
        gives(false),
        gives(true));
    pages.prove(
        UNPROXYABLE_METHOD,
        transactionalRows("Orders", "place", "orders"),
        fails("TransactionRequiredException"),
        gives(1));
    pages.prove(
        UNMANAGED_INSTANCE,
        transactionalRows("Ledger", "book", "ledger"),
        fails("\"this.entities\" is null"),
        gives(1));
    pages.prove(
        SCOPE_MISMATCH,
        app -> {
          Callable<Object> purchase = () -> app.call("Checkout", "buyOne");
          return List.of(app.inRequest(purchase), app.inRequest(purchase));
        },
        gives(List.of(1, 2)),
        gives(List.of(1, 1)));
    pages.prove(
        INEFFECTIVE_SCOPE,
        app -> List.of(app.call("Counter", "next"), app.call("Counter", "next")),
        refused("ScopeAnnotationOnAbstractType"),
        gives(List.of(1, 2)));
    pages.prove(
        SCOPE_OFF_THREAD,
        app -> app.inRequest(() -> ((Future<?>) app.call("Greeter", "greet")).get(1, MINUTES)),
        fails("OutOfScopeException"),
        gives("Hello Ada"));
    return pages.tests();
  }
}
