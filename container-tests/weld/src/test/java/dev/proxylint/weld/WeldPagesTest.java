package dev.proxylint.weld;

import static dev.proxylint.api.RuleId.CHECKED_EXCEPTION_COMMITS;
import static dev.proxylint.api.RuleId.DIRECT_BEAN_METHOD_CALL;
import static dev.proxylint.api.RuleId.FOREIGN_TRANSACTION_ANNOTATION;
import static dev.proxylint.api.RuleId.INEFFECTIVE_SCOPE;
import static dev.proxylint.api.RuleId.NOT_PASSIVATION_CAPABLE;
import static dev.proxylint.api.RuleId.SCOPE_OFF_THREAD;
import static dev.proxylint.api.RuleId.SELF_INJECTION_CYCLE;
import static dev.proxylint.api.RuleId.SELF_INVOKED_ADVICE;
import static dev.proxylint.api.RuleId.SELF_INVOKED_TRANSACTION;
import static dev.proxylint.api.RuleId.UNPROXYABLE_CLASS;
import static dev.proxylint.api.RuleId.UNPROXYABLE_METHOD;
import static dev.proxylint.harness.Outcome.fails;
import static dev.proxylint.harness.Outcome.gives;
import static dev.proxylint.harness.Outcome.refused;
import static dev.proxylint.harness.Scenario.rowsAfterFailedOrder;
import static dev.proxylint.harness.Scenario.transactionalRows;
import static java.util.concurrent.TimeUnit.MINUTES;

import dev.proxylint.harness.Application;
import dev.proxylint.harness.PageProofs;
import dev.proxylint.harness.Scenario;
import jakarta.enterprise.inject.spi.CDI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.jboss.weld.context.bound.BoundLiteral;
import org.jboss.weld.context.bound.BoundSessionContext;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The CDI examples of the rule pages, in Weld. */
class WeldPagesTest {
  private final PageProofs pages = new PageProofs(new WeldSe(), " on CDI");

  @TestFactory
  List<DynamicTest> badExamplesMisbehaveAndGoodOnesBehave() {
    Scenario order = transactionalRows("Orders", "place", "orders");
    pages.prove(SELF_INVOKED_TRANSACTION, rowsAfterFailedOrder("audit"), gives(0), gives(1));
    pages.prove(
        SELF_INVOKED_ADVICE,
        app -> app.call("Refunds", "cancel"),
        gives("refunded"),
        gives("refunded, audited"));
    // A client proxy passes toString() on, so equal texts mean the same object behind it.
    pages.prove(
        DIRECT_BEAN_METHOD_CALL,
        app -> app.call("Client", "pool").toString().equals(app.bean("Pool").toString()),
        gives(false),
        gives(true));
    pages.prove(UNPROXYABLE_METHOD, order, refused("WELD-001504"), gives(1));
    pages.prove(
        UNPROXYABLE_CLASS,
        app -> app.call("Checkout", "total", 100),
        refused("WELD-001410"),
        gives(120));
    pages.prove(
        SELF_INJECTION_CYCLE,
        app -> app.bean("Orders").toString().startsWith("example.Orders@"),
        refused("WELD-001443"),
        gives(true));
    pages.prove(
        INEFFECTIVE_SCOPE,
        app -> List.of(app.call("Counter", "next"), app.call("Counter", "next")),
        fails("UnsatisfiedResolutionException"),
        gives(List.of(1, 2)));
    pages.prove(
        NOT_PASSIVATION_CAPABLE, WeldPagesTest::addInSession, refused("WELD-000072"), gives(1));
    pages.prove(
        SCOPE_OFF_THREAD,
        app -> app.inRequest(() -> ((Future<?>) app.call("Greeter", "greet")).get(1, MINUTES)),
        fails("ContextNotActiveException"),
        gives("Hello Ada"));
    pages.prove(CHECKED_EXCEPTION_COMMITS, rowsAfterFailedOrder("orders"), gives(1), gives(0));
    pages.prove(
        FOREIGN_TRANSACTION_ANNOTATION,
        order,
        fails("No active contexts for scope type jakarta.transaction.TransactionScoped"),
        gives(1));
    return pages.tests();
  }

  private static Object addInSession(Application app) throws Exception {
    BoundSessionContext session =
        CDI.current().select(BoundSessionContext.class, BoundLiteral.INSTANCE).get();
    Map<String, Object> store = new HashMap<>();
    session.associate(store);
    session.activate();
    try {
      return app.call("Cart", "add");
    } finally {
      session.deactivate();
      session.dissociate(store);
    }
  }
}
