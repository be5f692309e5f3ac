package dev.proxylint.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.hosts.SpotBugs.Bug;
import dev.proxylint.report.Baseline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** How the plugin finds the sources under each launcher, and what it does when it cannot. */
@ParameterizedClass
@MethodSource("dev.proxylint.hosts.SpotBugs#versions")
class SpotBugsIT {
  static final String BUG = "PROXYLINT_SELF_INVOKED_TRANSACTION shop/app/Orders.java:15";

  @Parameter String version;
  @TempDir Path elsewhere;
  private Folder shop;
  private Path classes;
  private List<Path> classpath;

  @BeforeEach
  void compileShop(@TempDir Path folder) {
    shop = Shop.in(folder);
    classes = shop.path("app/target/classes");
    classpath = Shop.compile(shop);
  }

  @Test
  void walksUpFromTheClassesAndDescribesTheBug() {
    Bug bug = run(classes).get(0);
    assertThat(bug).hasToString(BUG);
    assertThat(bug.message()).startsWith("audit()").contains("; fix: ");
    assertThat(List.of("priority", "rank", "category", "abbrev"))
        .map(bug.xml()::getAttribute)
        .containsExactly("1", "5", "CORRECTNESS", "PROXYLINT");
    assertThat(bug.child("Method").getAttribute("signature")).isEqualTo("(Ljava/lang/String;)V");
    assertThat(SpotBugs.report(shop.path(SpotBugs.REPORT), "Details"))
        .anyMatch(details -> details.getTextContent().contains("<h2>What happens</h2>"));
  }

  @Test
  void runsFromTheCommandLineOfTheManual() throws IOException {
    Path jar = Checkout.jar("spotbugs-plugin");
    Files.copy(jar, shop.root().resolve(jar.getFileName()));
    Command command =
        Command.shell(
            shop.root(),
            Map.of("JAVA", Command.JAVA, "CLASSPATH", Folder.joined(SpotBugs.jars(version))),
            "spotbugs() { \"$JAVA\" %s edu.umd.cs.findbugs.LaunchAppropriateUI \"$@\"; }\n%s"
                .formatted(Command.QUICK_JVM, Checkout.snippet("spotbugs", "command")));
    assertThat(command.failed()).containsPattern("H C PROXYLINT.*At Orders.java:\\[line 15]");
  }

  @Test
  void takesTheSourcePathAsGradleAndAndroidGiveIt() throws IOException {
    Path moved = moveClassesAway();
    List<Path> folders =
        List.of(shop.path("app/src/main/resources"), shop.path("app/src/main/java"));
    assertThat(run("-sourcepath", Folder.joined(folders), moved)).singleElement().hasToString(BUG);
    assertThat(run("-sourcepath", shop.path(Shop.ORDERS), moved)).singleElement().hasToString(BUG);
  }

  @Test
  void takesSingleClassFilesAndNoLibrariesAsIdesDo() {
    classpath = List.of(shop.path("core/target/classes"));
    assertThat(run(classes.resolve("shop/app/Orders.class"))).singleElement().hasToString(BUG);
  }

  @Test
  void theSystemPropertyComesFirst() throws IOException {
    Path moved = moveClassesAway();
    try {
      System.setProperty("proxylint.sources", shop.path("app").toString());
      assertThat(run("-sourcepath", elsewhere, moved)).singleElement().hasToString(BUG);
      System.setProperty("proxylint.sources", "nowhere");
      assertThat(run(moved)).singleElement().matches(bug -> bug.message().contains("nowhere"));
    } finally {
      System.clearProperty("proxylint.sources");
    }
  }

  @Test
  void noSourcesOrTheWrongOnesIsABug() throws IOException {
    Path moved = moveClassesAway();
    List<Bug> bugs = new ArrayList<>(run(moved));
    bugs.addAll(run("-sourcepath", shop.path("core/src/main/java"), moved));
    assertThat(bugs)
        .hasSize(2)
        .allSatisfy(
            bug -> {
              assertThat(bug.type()).isEqualTo("PROXYLINT_UNREADABLE_SOURCE");
              assertThat(bug.xml().getAttribute("priority")).isEqualTo("1");
            });
  }

  @Test
  void theBaselineOfTheConfigurationHidesOldFindings() {
    Baseline.write(shop.path("accepted.json"), Shop.findings(shop));
    shop.write("proxylint.yml", "baseline: accepted.json\n");
    assertThat(run(classes)).isEmpty();
  }

  @Test
  void badConfigurationIsABugThatAFilterOnAClassDoesNotHide() {
    shop.write("proxylint.yml", "rules: [\n");
    Path filter =
        shop.write(
            "filter.txt",
            "<FindBugsFilter><Match><Class name='shop.app.Application'/></Match></FindBugsFilter>");
    assertThat(run("-exclude", filter, classes))
        .singleElement()
        .matches(bug -> bug.type().equals("PROXYLINT_ANALYSIS_FAILED"))
        .matches(bug -> bug.message().contains("proxylint.yml"));
  }

  @Test
  void aRunOnTestClassesAlonePasses() {
    shop.write(
        "app/src/test/java/shop/app/OrdersTest.java",
        shop.read(Shop.ORDERS).replace("Orders", "OrdersTest"));
    shop.compile("app/src/test/java", "app/target/test-classes", classpath);
    assertThat(
            run(
                "-sourcepath",
                shop.path("app/src/test/java"),
                shop.path("app/target/test-classes")))
        .isEmpty();
  }

  @Test
  void reportsOnlyOnTheAnalysedClasses() {
    assertThat(run("-onlyAnalyze", "shop.app.Application", classes)).isEmpty();
  }

  @Test
  void aSourceThatNoLongerParsesIsABug() {
    shop.replace(Shop.ORDERS, "audit(item);", "int broken = ;");
    assertThat(run(classes))
        .singleElement()
        .hasToString("PROXYLINT_UNREADABLE_SOURCE shop/app/Orders.java:15");
  }

  @Test
  void aFindingInXmlIsReportedOnAClass() {
    Shop.mend(shop);
    Shop.addBugInXml(shop);
    Shop.compile(shop);
    assertThat(run(classes))
        .singleElement()
        .matches(bug -> bug.type().equals("PROXYLINT_SCOPE_MISMATCH"))
        .matches(bug -> bug.message().startsWith("In beans.xml: "));
  }

  @Test
  void aConfiguredSeverityBecomesThePriority() {
    shop.write("proxylint.yml", "rules:\n  SelfInvokedTransaction: info\n");
    assertThat(run(classes).get(0).xml().getAttribute("priority")).isEqualTo("3");
  }

  private Path moveClassesAway() throws IOException {
    return Files.move(classes, elsewhere.resolve("classes"));
  }

  private List<Bug> run(Object... options) {
    return SpotBugs.of(version).run(shop, classpath, options);
  }
}
