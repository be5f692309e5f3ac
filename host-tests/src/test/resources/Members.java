package shop.app;

import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import shop.core.Audited;

/** Each call of audit() is a finding. SpotBugs must report the marked lines and nothing else. */
@Service
public class Members extends Audited {
  @Autowired Basket basket; // reported: SCOPE_MISMATCH

  @SuppressFBWarnings("PROXYLINT_SCOPE_MISMATCH")
  @Autowired
  Basket suppressedBasket;

  @SuppressFBWarnings("PROXYLINT")
  public void byPrefix() {
    audit("a");
  }

  public void inLambda(List<String> items) {
    items.forEach(item -> audit(item)); // reported: SELF_INVOKED_TRANSACTION
  }

  @SuppressFBWarnings("PROXYLINT_SELF_INVOKED_TRANSACTION")
  public void suppressedAroundLambda(List<String> items) {
    items.forEach(item -> audit(item));
  }

  public void inAnonymousClass() {
    new Runnable() {
      public void run() {
        audit("a"); // reported: SELF_INVOKED_TRANSACTION
      }
    }.run();
  }

  @SuppressFBWarnings("PROXYLINT_SELF_INVOKED_TRANSACTION")
  public void suppressedAroundAnonymousClass() {
    new Runnable() {
      public void run() {
        audit("a");
      }
    }.run();
  }

  public void suppressedInAnonymousClass() {
    new Runnable() {
      @SuppressFBWarnings("PROXYLINT_SELF_INVOKED_TRANSACTION")
      public void run() {
        audit("a");
      }
    }.run();
  }

  @SuppressFBWarnings("PROXYLINT_SELF_INVOKED_TRANSACTION")
  public void overloaded(java.util.Date day) {
    audit("a");
  }

  public void overloaded(java.sql.Date day) {
    audit("a"); // reported: SELF_INVOKED_TRANSACTION
  }

  @SuppressFBWarnings("PROXYLINT_SELF_INVOKED_TRANSACTION")
  public <T extends Number> void overloaded(T number, int... more) {
    audit("a");
  }

  @SuppressFBWarnings("PROXYLINT_UNPROXYABLE_METHOD")
  @Transactional
  private void onADeclaration() {}

  @SuppressWarnings("proxylint:SelfInvokedTransaction")
  public void byTheLintersOwnAnnotation() {
    audit("a");
  }

  @Component
  @Scope("request")
  public static class Basket {
    int items;
  }

  @Service
  public static class Nested extends Audited {
    public void place() {
      audit("a"); // reported: SELF_INVOKED_TRANSACTION
    }
  }

  @SuppressFBWarnings("PROXYLINT_SELF_INVOKED_TRANSACTION")
  public static class Outer {
    @Service
    public static class Inner extends Audited {
      public void place() {
        audit("a");
      }
    }
  }
}
