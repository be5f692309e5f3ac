package dev.proxylint.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.hosts.SpotBugs.Bug;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** SpotBugs' own annotations, filters and baselines act on our bugs. */
@ParameterizedClass
@MethodSource("dev.proxylint.hosts.SpotBugs#versions")
class SpotBugsSuppressionIT {
  private static final String MEMBERS = "app/src/main/java/shop/app/Members.java";

  @Parameter String version;
  private Folder shop;

  @BeforeEach
  void createShop(@TempDir Path folder) {
    shop = Shop.in(folder);
  }

  @Test
  void anAnnotationOnAnyDeclarationAroundTheLineCountsAndIsNotCalledUseless() {
    Shop.mend(shop);
    addMembers();
    List<String> expected = new ArrayList<>();
    List<String> lines = shop.read(MEMBERS).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String[] parts = lines.get(i).split("// reported: ");
      if (parts.length > 1) {
        expected.add("PROXYLINT_" + parts[1] + " shop/app/Members.java:" + (i + 1));
      }
    }
    assertThat(run()).map(Bug::toString).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void theAnnotationOfTheManualIsCalledUselessOnceTheBugIsMended() {
    shop.replace(Shop.ORDERS, "@Service", "import edu.umd.cs.findbugs.annotations.*; @Service");
    shop.replace(
        Shop.ORDERS,
        "  @Transactional",
        Checkout.snippet("spotbugs", "annotation") + "@Transactional");
    assertThat(run()).isEmpty();
    Shop.mend(shop);
    assertThat(run()).map(Bug::type).containsExactly("US_USELESS_SUPPRESSION_ON_METHOD");
  }

  @Test
  void theFilterOfTheManualHidesTheBug() {
    assertThat(run("-exclude", shop.write("filter.txt", Checkout.snippet("spotbugs", "filter"))))
        .isEmpty();
  }

  @Test
  void filtersMatchByMethodFieldAndSource() {
    addMembers();
    Path filter =
        shop.write(
            "filter.txt",
            """
            <FindBugsFilter>
              <Match><Source name="Orders.java"/></Match>
              <Match><Method name="inLambda"/></Match>
              <Match><Method name="inAnonymousClass"/></Match>
              <Match><Method name="overloaded" params="java.sql.Date" returns="void"/></Match>
              <Match><Field name="basket"/></Match>
            </FindBugsFilter>
            """);
    assertThat(run("-include", filter))
        .map(bug -> bug.child("Method").getAttribute("name"))
        .containsExactlyInAnyOrder(
            "place", "inLambda", "inAnonymousClass", "overloaded", "<clinit>");
  }

  @Test
  void aBaselineSurvivesMovedLinesAndASecondBugOnTheLineIsNew() {
    assertThat(run()).hasSize(1);
    Path baseline = shop.write("baseline.txt", shop.read(SpotBugs.REPORT));
    shop.replace(Shop.ORDERS, "@Service", "\n\n@Service");
    assertThat(run("-excludeBugs", baseline)).isEmpty();
    shop.replace(Shop.ORDERS, "audit(item);", "audit(item); audit(item);");
    assertThat(run()).hasSize(2);
    assertThat(run("-excludeBugs", baseline)).hasSize(1);
  }

  private void addMembers() {
    shop.write(
        MEMBERS,
        Checkout.read(Checkout.ROOT.resolve("host-tests/src/test/resources/Members.java")));
  }

  private List<Bug> run(Object... options) {
    List<Object> words = new ArrayList<>(List.of(options));
    words.add(shop.path("app/target/classes"));
    return SpotBugs.of(version).run(shop, Shop.compile(shop), words.toArray());
  }
}
