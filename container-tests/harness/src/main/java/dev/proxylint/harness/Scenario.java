package dev.proxylint.harness;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;

/** What a client does with an application, and what it observes. */
@FunctionalInterface
public interface Scenario {
  @Nullable Object run(Application application) throws Exception;

  /** Places an order for no item, which the examples refuse, and counts the committed rows. */
  static Scenario rowsAfterFailedOrder(String table) {
    return application -> {
      Throwable thrown = application.callFailing("Orders", "place", "");
      assertThat(originOf(thrown)).as("where %s comes from", thrown).endsWith("Orders.place");
      return application.database().rows(table);
    };
  }

  /** Calls a method that writes one row: 1 if it did so inside a transaction, else 0. */
  static Scenario transactionalRows(String bean, String method, String table) {
    return application -> {
      application.call(bean, method);
      assertThat(application.database().rows(table)).as("rows in %s", table).isOne();
      return application.database().rowsFromTransactions(table);
    };
  }

  private static String originOf(Throwable thrown) {
    if (thrown.getCause() != null) {
      return originOf(thrown.getCause());
    }
    StackTraceElement frame = thrown.getStackTrace()[0];
    return frame.getClassName() + "." + frame.getMethodName();
  }
}
