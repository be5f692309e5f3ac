package dev.proxylint.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The oracle follows the principles on which the rules rest. Each program marks its verdicts. */
class OracleTest {
  @Test
  void aSelfCallCountsOnlyIfTheProxyWouldHaveChangedTheTransaction() throws Exception {
    check(
        """
        @Service public class Orders {
          @Transactional
          public void place() {
            join();
            apart(); // SelfInvokedTransaction
            suspend(); // SelfInvokedTransaction
            savepoint(); // SelfInvokedTransaction
            never(); // SelfInvokedTransaction
          }
          public void browse() {
            join(); // SelfInvokedTransaction
            suspend();
            never();
          }
          @Transactional
          public void join() {}
          @Transactional(propagation = Propagation.REQUIRES_NEW)
          public void apart() {}
          @Transactional(propagation = Propagation.NOT_SUPPORTED)
          public void suspend() {}
          @Transactional(propagation = Propagation.NESTED)
          public void savepoint() {}
          @Transactional(propagation = Propagation.NEVER)
          public void never() {}
        }
        """);
  }

  @Test
  void anAnnotatedMethodIsJudgedAsEnteredThroughTheProxy() throws Exception {
    check(
        """
        @Service public class Orders {
          public void place() {
            bill(); // SelfInvokedTransaction
          }
          @Transactional
          public void bill() {
            tax();
          }
          @Transactional(propagation = Propagation.MANDATORY)
          public void refund() {
            tax();
          }
          @Transactional
          public void tax() {}
        }
        """);
  }

  @Test
  void callersDecideTheEntryStateAndOneBadPathIsEnough() throws Exception {
    check(
        """
        @Service public class Orders {
          @Transactional
          public void place() {
            onlyInside();
            fromBoth();
          }
          public void browse() {
            fromBoth();
          }
          public void onlyInside() {
            store();
          }
          private void fromBoth() {
            store(); // SelfInvokedTransaction
          }
          private void neverCalled() {
            store(); // SelfInvokedTransaction
          }
          @Transactional
          public void store() {}
        }
        """);
  }

  @Test
  void aCallHasTheTransactionOfThePlaceWhereItRuns() throws Exception {
    check(
        """
        @Service public class Orders {
          @Autowired Executor executor;
          @Autowired TransactionTemplate template;
          @Autowired @Lazy Orders self;
          public void place() {
            self.book(); // PropagationConflict
            template.executeWithoutResult(status -> {
              self.book();
              book();
              executor.execute(this::book); // SelfInvokedTransaction
              executor.execute(self::book); // PropagationConflict
              CompletableFuture.runAsync(() -> {
                book(); // SelfInvokedTransaction
              }, executor);
            });
          }
          @Transactional(propagation = Propagation.MANDATORY)
          public void book() {}
        }
        """);
  }

  private static void check(String source) throws Exception {
    Sample sample = new Sample(0, new TreeMap<>(Map.of("Orders", source.lines().toList())));
    String file = "app/p0/Orders.java";
    List<String> lines = sample.files().get(file).lines().toList();
    List<Verdict> marked = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String[] codeAndMark = lines.get(i).split("// ");
      if (codeAndMark.length > 1) {
        marked.add(new Verdict(codeAndMark[1], file, i + 1));
      }
    }
    assertThat(Oracle.judge(List.of(sample))).containsExactlyInAnyOrderElementsOf(marked);
  }
}
