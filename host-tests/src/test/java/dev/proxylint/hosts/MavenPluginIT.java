package dev.proxylint.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The goals and parameters of the Maven plugin, on a consumer that was never compiled. */
class MavenPluginIT {
  private static final String BUG = "Orders.java:15:5: error[SelfInvokedTransaction]";
  private static final String CHECK = Checkout.snippet("maven", "alone").strip();

  @TempDir Path elsewhere;
  private Folder shop;

  @BeforeEach
  void createShop(@TempDir Path folder) {
    shop = Shop.withPlugin(folder, Checkout.snippet("maven", "plugin"));
  }

  @Test
  void needsNoBuildAndCanBeSkippedOrToldNotToFail() {
    assertThat(run(CHECK + " -T2").failed())
        .containsOnlyOnce(BUG)
        .contains("Audited.java:11:")
        .doesNotContain("not marked as thread-safe", "@threadSafe", "[WARNING]");
    assertThat(run(CHECK + " -Dproxylint.failOn=never").passed()).contains(BUG);
    assertThat(run(CHECK + " -Dproxylint.skip").passed()).doesNotContain(BUG);
    assertThat(run(CHECK + " -Dproxylint.ignore=LeakedThis,SelfInvokedTransaction").passed())
        .doesNotContain(BUG);
  }

  @Test
  void oneModuleIsJudgedWithItsUnbuiltSibling() {
    assertThat(Maven.CURRENT.run(new Folder(shop.path("app")), CHECK).failed()).contains(BUG);
  }

  @Test
  void oneBaselineServesAllModulesAndReportsHoldOnlyWhatIsNew() {
    shop.replace(
        "pom.xml", "<executions>", Checkout.snippet("maven", "configuration") + "<executions>");
    shop.write(
        "core/src/main/java/shop/core/Refunds.java",
        shop.read(Shop.ORDERS).replace("shop.app", "shop.core").replace("Orders", "Refunds"));
    assertThat(run(CHECK).failed()).contains("proxylint-baseline.json: cannot read the baseline");
    run(Checkout.snippet("maven", "baseline")).passed();
    assertThat(shop.read("proxylint-baseline.json")).contains("Refunds.java", Shop.ORDERS);

    shop.replace(Shop.ORDERS, "audit(item);", "audit(item);\n    audit(item);");
    assertThat(run(CHECK).failed())
        .contains("No new findings", "(baseline: 1 matched, 0 stale)", "Orders.java:16:5: error")
        .doesNotContain(BUG);
    assertThat(shop.read("app/target/proxylint/proxylint.sarif")).contains('"' + Shop.ORDERS + '"');
    assertThat(shop.read("app/target/proxylint/proxylint.html")).contains("SelfInvokedTransaction");
  }

  @Test
  void bothGoalsTakeTheBaselineOfTheConfiguration() {
    shop.write("proxylint.yml", "baseline: accepted.json\n");
    run(Checkout.snippet("maven", "baseline")).passed();
    assertThat(run(CHECK).passed()).contains("(baseline: 1 matched, 0 stale)");
  }

  @Test
  void mistakesFailTheBuildWithTheirCause() {
    assertThat(run(CHECK + " -Dproxylint.failOn=fatal").failed())
        .contains("failOn: 'fatal' is not one of error, warning, info, never");
    shop.write("config/lint.yml", "rules:\n  SelfInvokedTransation: off\n");
    assertThat(
            run(CHECK + " -Dproxylint.failOn=never -Dproxylint.configFile=config/lint.yml")
                .failed())
        .contains("lint.yml", "SelfInvokedTransaction")
        .doesNotContain("\tat ");
  }

  @Test
  void aModuleWithNoJavaIsNamedAndPasses() throws IOException {
    for (Path file : new Folder(shop.path("app")).files(".java")) {
      Files.delete(file);
    }
    assertThat(run(CHECK).passed()).contains("[WARNING] No Java source in app");
  }

  @Test
  void readsSupertypesFromTheResolvedClassPath() throws IOException {
    Shop.compile(shop);
    String jar = elsewhere.resolve("base.jar").toString();
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "cf",
            jar,
            "-C",
            shop.path("core/target/classes").toString(),
            ".");
    Files.delete(shop.path(Shop.AUDITED));
    Files.delete(shop.path("core/target/classes/shop/core/Audited.class"));
    shop.replace(
        "app/pom.xml",
        "</dependencies>",
        """
        <dependency><groupId>other</groupId><artifactId>base</artifactId><version>1</version>
          <scope>system</scope><systemPath>%s</systemPath></dependency></dependencies>
        """
            .formatted(jar));
    assertThat(run(CHECK).failed()).contains(BUG);
  }

  /** Spring 6 began to advise protected methods. Only Maven knows what the property is. */
  @Test
  void takesVersionsFromMavenAndNotFromThePom() {
    Shop.mend(shop);
    shop.replace(Shop.ORDERS, "public void place", "protected void place");
    shop.replace("core/pom.xml", "7.1.0", "${spring}");
    shop.replace("pom.xml", "<properties>", "<properties><spring>7.1.0</spring>");
    run(CHECK).passed();
    assertThat(run(CHECK + " -Dspring=5.3.39").failed()).contains("error[UnproxyableMethod]");
  }

  @Test
  void readsASharedModuleOnceHoweverManyDependOnIt() throws IOException {
    Shop.mend(shop);
    long withOne = bytesReadFromTheBaseClass();
    for (String module : List.of("second", "third")) {
      Folder.copy(shop.path("app"), shop.path(module))
          .replace("pom.xml", "<artifactId>app<", "<artifactId>" + module + "<");
      shop.replace("pom.xml", "</modules>", "<module>" + module + "</module></modules>");
    }
    assertThat(bytesReadFromTheBaseClass()).isPositive().isEqualTo(withOne);
  }

  private long bytesReadFromTheBaseClass() throws IOException {
    Path recording = elsewhere.resolve("reads.jfr");
    String options =
        "-XX:StartFlightRecording=settings=none,+jdk.FileRead#enabled=true,"
            + "+jdk.FileRead#threshold=0ms,filename="
            + recording;
    new Maven(Maven.CURRENT.home(), options).run(shop, CHECK + " -T2").passed();
    return RecordingFile.readAllEvents(recording).stream()
        .filter(event -> event.getEventType().getName().equals("jdk.FileRead"))
        .filter(event -> String.valueOf(event.getString("path")).endsWith("Audited.java"))
        .mapToLong(event -> event.getLong("bytesRead"))
        .sum();
  }

  private Command run(String line) {
    return Maven.CURRENT.run(shop, line);
  }
}
