package dev.proxylint.spring;

import static dev.proxylint.api.RuleId.ADVICE_NOT_ENABLED;
import static dev.proxylint.api.RuleId.ADVICE_ON_INIT_METHOD;
import static dev.proxylint.api.RuleId.ARGUMENTS_TO_SINGLETON;
import static dev.proxylint.api.RuleId.CHECKED_EXCEPTION_COMMITS;
import static dev.proxylint.api.RuleId.DIRECT_BEAN_METHOD_CALL;
import static dev.proxylint.api.RuleId.FOREIGN_TRANSACTION_ANNOTATION;
import static dev.proxylint.api.RuleId.INEFFECTIVE_SCOPE;
import static dev.proxylint.api.RuleId.INTERCEPTOR_LEAKS_CONTEXT;
import static dev.proxylint.api.RuleId.LEAKED_THIS;
import static dev.proxylint.api.RuleId.NOT_PASSIVATION_CAPABLE;
import static dev.proxylint.api.RuleId.PROPAGATION_CONFLICT;
import static dev.proxylint.api.RuleId.PROXY_NOT_EXPOSED;
import static dev.proxylint.api.RuleId.SCOPE_MISMATCH;
import static dev.proxylint.api.RuleId.SCOPE_OFF_THREAD;
import static dev.proxylint.api.RuleId.SELF_INJECTION_CYCLE;
import static dev.proxylint.api.RuleId.SELF_INVOKED_ADVICE;
import static dev.proxylint.api.RuleId.SELF_INVOKED_ASYNC;
import static dev.proxylint.api.RuleId.SELF_INVOKED_CACHE;
import static dev.proxylint.api.RuleId.SELF_INVOKED_RESILIENCE;
import static dev.proxylint.api.RuleId.SELF_INVOKED_SECURITY;
import static dev.proxylint.api.RuleId.SELF_INVOKED_TRANSACTION;
import static dev.proxylint.api.RuleId.SELF_INVOKED_VALIDATION;
import static dev.proxylint.api.RuleId.SPLIT_TRANSACTION;
import static dev.proxylint.api.RuleId.SWALLOWED_ROLLBACK;
import static dev.proxylint.api.RuleId.TRANSACTION_ACROSS_THREADS;
import static dev.proxylint.api.RuleId.TRANSACTION_OUTSIDE_SERVICE_LAYER;
import static dev.proxylint.api.RuleId.UNMANAGED_INSTANCE;
import static dev.proxylint.api.RuleId.UNPROXYABLE_CLASS;
import static dev.proxylint.api.RuleId.UNPROXYABLE_METHOD;
import static dev.proxylint.api.RuleId.UNREADABLE_SOURCE;
import static dev.proxylint.api.RuleId.WRITE_AFTER_COMMIT;
import static dev.proxylint.api.RuleId.WRITE_IN_READ_ONLY_TRANSACTION;
import static dev.proxylint.harness.Outcome.fails;
import static dev.proxylint.harness.Outcome.gives;
import static dev.proxylint.harness.Outcome.refused;
import static dev.proxylint.harness.Scenario.rowsAfterFailedOrder;
import static dev.proxylint.harness.Scenario.transactionalRows;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proxylint.harness.Application;
import dev.proxylint.harness.PageProofs;
import dev.proxylint.harness.Program;
import dev.proxylint.harness.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.catalina.session.StandardSession;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.slf4j.MDC;
import org.springframework.beans.BeanUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.support.TransactionTemplate;

/** The main example of every rule page, in Spring Framework. */
class SpringPagesTest {
  private final PageProofs pages = new PageProofs(new SpringFramework(), "");

  @TestFactory
  List<DynamicTest> badExamplesMisbehaveAndGoodOnesBehave() {
    selfCalls();
    otherBypasses();
    scopes();
    transactions();
    pages.exempt(UNREADABLE_SOURCE);
    return pages.tests();
  }

  @Test
  void onlyTheGoodExampleOfUnreadableSourceCompiles() throws Exception {
    Program.compile(PageProofs.example(UNREADABLE_SOURCE, "Good").orElseThrow()).close();
    String bad = PageProofs.example(UNREADABLE_SOURCE, "Bad").orElseThrow();
    assertThatThrownBy(() -> Program.compile(bad)).hasMessageContaining("illegal start");
  }

  private void selfCalls() {
    pages.prove(SELF_INVOKED_TRANSACTION, rowsAfterFailedOrder("audit"), gives(0), gives(1));
    pages.prove(
        SELF_INVOKED_ASYNC,
        app -> app.runsOnCallersThread("Signups", "register"),
        gives(true),
        gives(false));
    pages.prove(
        SELF_INVOKED_CACHE,
        app -> app.call("Sessions", "header", "ada").equals(app.call("Sessions", "header", "ada")),
        gives(false),
        gives(true));
    pages.prove(
        SELF_INVOKED_SECURITY,
        SpringPagesTest::closeAccountAsUser,
        gives("erased 7"),
        fails("AuthorizationDeniedException"));
    pages.prove(
        SELF_INVOKED_RESILIENCE, SpringPagesTest::attemptsAtFailingGateway, gives(1), gives(4));
    pages.prove(
        SELF_INVOKED_VALIDATION,
        app -> app.call("Stock", "reorder", -1),
        gives(-1),
        fails("ConstraintViolationException"));
    pages.prove(
        SELF_INVOKED_ADVICE,
        app -> {
          app.call("Refunds", "cancel");
          return app.field("Auditor", "calls");
        },
        gives(0),
        gives(1));
  }

  private void otherBypasses() {
    Scenario order = transactionalRows("Orders", "place", "orders");
    pages.prove(
        DIRECT_BEAN_METHOD_CALL,
        app -> app.call("Client", "pool") == app.bean("Pool"),
        gives(false),
        gives(true));
    pages.prove(
        LEAKED_THIS, transactionalRows("Reports", "nightly", "reports"), gives(0), gives(1));
    pages.prove(UNPROXYABLE_METHOD, order, fails("\"this.jdbc\" is null"), gives(1));
    pages.prove(UNPROXYABLE_CLASS, order, refused("Cannot subclass final class"), gives(1));
    pages.prove(
        ADVICE_ON_INIT_METHOD,
        app -> {
          assertThat(app.database().rows("products")).isOne();
          return app.database().rowsFromTransactions("products");
        },
        gives(0),
        gives(1));
    pages.prove(
        UNMANAGED_INSTANCE,
        transactionalRows("Checkout", "pay", "ledger"),
        fails("\"this.jdbc\" is null"),
        gives(1));
    pages.prove(PROXY_NOT_EXPOSED, order, fails("Cannot find current proxy"), gives(1));
    pages.prove(
        SELF_INJECTION_CYCLE,
        app -> app.field("Orders", "self") != null,
        refused("BeanCurrentlyInCreationException"),
        gives(true));
    pages.prove(
        ADVICE_NOT_ENABLED,
        app -> app.runsOnCallersThread("Mailer", "send"),
        gives(true),
        gives(false));
  }

  private void scopes() {
    pages.prove(
        SCOPE_MISMATCH,
        app -> List.of(app.call("Checkout", "buyOne"), app.call("Checkout", "buyOne")),
        gives(List.of(1, 2)),
        gives(List.of(1, 1)));
    pages.prove(
        INEFFECTIVE_SCOPE,
        app -> app.bean("Basket") == app.bean("Basket"),
        gives(true),
        gives(false));
    pages.prove(
        NOT_PASSIVATION_CAPABLE, SpringPagesTest::itemsAcrossPassivation, gives(1), gives(2));
    pages.prove(
        SCOPE_OFF_THREAD,
        app -> app.inRequest(() -> ((Future<?>) app.call("Greeter", "greet")).get(1, MINUTES)),
        fails("ScopeNotActiveException"),
        gives("Hello Ada"));
    pages.prove(
        ARGUMENTS_TO_SINGLETON,
        app -> {
          app.call("Reports", "titled", "May");
          return app.call("Reports", "titled", "June").toString();
        },
        gives("Report[title=May]"),
        gives("Report[title=June]"));
    pages.prove(
        INTERCEPTOR_LEAKS_CONTEXT,
        SpringPagesTest::contextAfterFailedCall,
        gives("handle"),
        gives(null));
  }

  private void transactions() {
    pages.prove(
        TRANSACTION_OUTSIDE_SERVICE_LAYER,
        SpringPagesTest::transactionsOfRequest,
        gives(List.of("example.OrderController.place")),
        gives(List.of("example.Orders.place")));
    pages.prove(
        SPLIT_TRANSACTION,
        app -> {
          app.callFailing("Transfers", "move", "ada", null);
          return app.database().rows("debits");
        },
        gives(1),
        gives(0));
    pages.prove(CHECKED_EXCEPTION_COMMITS, rowsAfterFailedOrder("orders"), gives(1), gives(0));
    pages.prove(
        SWALLOWED_ROLLBACK,
        app -> {
          app.call("Orders", "place", "");
          return app.database().rows("orders");
        },
        fails("UnexpectedRollbackException"),
        gives(1));
    pages.prove(
        WRITE_IN_READ_ONLY_TRANSACTION,
        app -> {
          app.call("Visits", "count");
          return app.database().rows("Visit");
        },
        gives(0),
        gives(1));
    pages.prove(TRANSACTION_ACROSS_THREADS, rowsAfterFailedOrder("orders"), gives(1), gives(0));
    pages.prove(
        PROPAGATION_CONFLICT,
        transactionalRows("Checkout", "pay", "ledger"),
        fails("IllegalTransactionStateException"),
        gives(1));
    pages.prove(WRITE_AFTER_COMMIT, SpringPagesTest::receiptsAfterCommit, gives(0), gives(1));
    pages.prove(
        FOREIGN_TRANSACTION_ANNOTATION,
        transactionalRows("Orders", "place", "orders"),
        gives(0),
        gives(1));
  }

  private static Object closeAccountAsUser(Application app) throws Exception {
    SecurityContextHolder.getContext()
        .setAuthentication(new TestingAuthenticationToken("ada", "", "ROLE_USER"));
    try {
      return app.call("Accounts", "close", "7");
    } finally {
      SecurityContextHolder.clearContext();
    }
  }

  private static int attemptsAtFailingGateway(Application app) throws Exception {
    AtomicInteger attempts = new AtomicInteger();
    Runnable gateway =
        () -> {
          throw new IllegalStateException("attempt " + attempts.incrementAndGet());
        };
    app.callFailing("Payments", "checkout", gateway);
    return attempts.get();
  }

  private static Object itemsAcrossPassivation(Application app) throws Exception {
    StandardSession before = TomcatSessions.open();
    SpringDeployment.inSession(before.getSession(), () -> app.call("Cart", "add"));
    StandardSession after = TomcatSessions.restored(before, app.program().loader());
    return SpringDeployment.inSession(after.getSession(), () -> app.call("Cart", "add"));
  }

  /** The page shows only the aspect. This is a bean for it to advise. */
  static class FailingHandler {
    public void handle() {
      throw new IllegalStateException("the request failed");
    }
  }

  private static String contextAfterFailedCall(Application app) throws Exception {
    FailingHandler handler =
        app.bean(ApplicationContext.class)
            .getAutowireCapableBeanFactory()
            .createBean(FailingHandler.class);
    try {
      assertThatThrownBy(handler::handle).hasMessage("the request failed");
      return MDC.get("operation");
    } finally {
      MDC.clear();
    }
  }

  private static List<String> transactionsOfRequest(Application app) throws Exception {
    List<String> begun = new ArrayList<>();
    app.bean(DataSourceTransactionManager.class)
        .addListener(
            new TransactionExecutionListener() {
              @Override
              public void beforeBegin(TransactionExecution transaction) {
                begun.add(transaction.getTransactionName());
              }
            });
    app.call("OrderController", "place");
    return begun;
  }

  private static int receiptsAfterCommit(Application app) throws Exception {
    Object event = BeanUtils.instantiateClass(app.program().type("OrderPlaced"));
    ApplicationContext context = app.bean(ApplicationContext.class);
    app.bean(TransactionTemplate.class).executeWithoutResult(status -> context.publishEvent(event));
    return app.database().rows("Receipt");
  }
}
