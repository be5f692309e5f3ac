package dev.proxylint.hosts;

import static dev.proxylint.hosts.Checkstyle.CHECK;
import static dev.proxylint.hosts.Checkstyle.check;
import static dev.proxylint.hosts.Checkstyle.configuration;
import static dev.proxylint.hosts.Checkstyle.module;
import static dev.proxylint.hosts.Checkstyle.property;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proxylint.api.Finding;
import dev.proxylint.hosts.Checkstyle.Violation;
import dev.proxylint.report.Baseline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What the checks report, and how Checkstyle's properties and filters act on it. */
@ParameterizedClass
@MethodSource("dev.proxylint.hosts.Checkstyle#versions")
class CheckstyleIT {
  static final String BUG = "error SelfInvokedTransaction Orders.java:15:5";

  private static final String FILE_SET = Checkout.snippet("checkstyle", "file-set");
  private static final String ASYNC_BUG = "error SelfInvokedAsync Orders.java:15:18";

  @Parameter String version;
  private Folder shop;

  @BeforeEach
  void createShop(@TempDir Path folder) {
    shop = Shop.in(folder);
  }

  @Test
  void findsTheOtherModuleWithNoPropertiesAndKeepsTheMessage() {
    Finding finding = Shop.findings(shop).get(0);
    assertThat(violations("", CHECK))
        .singleElement()
        .hasToString(BUG)
        .extracting(Violation::message)
        .isEqualTo(finding.message() + "; fix: " + finding.advice());
    Shop.mend(shop);
    assertThat(audit("", CHECK)).isEmpty();
  }

  @Test
  void findsTheProjectWithNoBuildFile() throws IOException {
    for (Path pom : shop.files("pom.xml")) {
      Files.delete(pom);
    }
    shop.write("app/src/main/java/shop/core/Audited.java", shop.read(Shop.AUDITED));
    Files.delete(shop.path(Shop.AUDITED));
    assertThat(audit("", CHECK)).containsExactly(BUG);
  }

  @Test
  void theFileSetFormReadsSyntaxThatCheckstyleRefuses() {
    shop.replace(
        Shop.ORDERS,
        "audit(item);",
        "audit(item); if ((Object) item instanceof Line(String name, _)) {}");
    assertThat(audit(FILE_SET, "")).containsExactly(BUG);
  }

  @Test
  void countsColumnsAsCheckstyleDoes() {
    shop.replace(Shop.ORDERS, "    audit(item);", "\taudit(item);");
    shop.write("app/src/main/java/shop/app/Empty.java", "");
    assertThat(audit("", CHECK)).containsExactly(BUG.replace(":5", ":9"));
    assertThat(audit(FILE_SET, "")).containsExactly(BUG.replace(":5", ":9"));
  }

  @Test
  void picksRulesAndSeverities() {
    addAsyncBug();
    String warning = BUG.replace("error", "warning");
    assertThat(audit("", check("select", "SelfInvokedAsync, LeakedThis")))
        .containsExactly(ASYNC_BUG);
    assertThat(audit("", Checkout.snippet("checkstyle", "severities")))
        .containsExactly(warning, ASYNC_BUG);
    assertThat(audit(property("severity", "warning"), check("ignore", "SelfInvokedAsync")))
        .containsExactly(warning);
  }

  @Test
  void aFindingKeepsItsSeverityUnlessTheModuleSetsOne() {
    shop.write("proxylint.yml", "rules:\n  SelfInvokedTransaction: info\n");
    assertThat(audit("", CHECK)).containsExactly(BUG.replace("error", "info"));
    assertThat(audit("", check("severity", "error"))).containsExactly(BUG);
    String other = shop.write("other.yml", "rules:\n  SelfInvokedTransaction: off\n").toString();
    assertThat(audit("", check("configFile", other))).isEmpty();
  }

  @Test
  void aModuleIdOfTheUserStaysAndTheMessageNamesTheRule() {
    Violation violation = violations("", check("id", "proxies")).get(0);
    assertThat(violation.id()).isEqualTo("proxies");
    assertThat(violation.message()).startsWith("SelfInvokedTransaction: ");
  }

  @Test
  void annotationsSuppressOneRuleOrAll() {
    addAsyncBug();
    String filter = module("SuppressWarningsFilter");
    String holder = module("SuppressWarningsHolder");
    shop.replace(
        Shop.ORDERS,
        "  @Transactional\n",
        "  @Transactional @SuppressWarnings(\"checkstyle:SelfInvokedTransaction\")\n");
    assertThat(audit(filter, holder + CHECK)).containsExactly(ASYNC_BUG);
    shop.replace(Shop.ORDERS, "checkstyle:SelfInvokedTransaction", "checkstyle:ProxyLint");
    assertThat(audit(filter, holder + CHECK)).isEmpty();
  }

  @Test
  void filtersSuppressOneRuleOrAll() {
    addAsyncBug();
    String rule = "SelfInvokedTransaction";
    assertThat(audit(module("SuppressionSingleFilter", "id", rule), CHECK))
        .containsExactly(ASYNC_BUG);
    assertThat(audit(module("SuppressionSingleFilter", "checks", "ProxyLint"), CHECK)).isEmpty();
    String query = "//METHOD_DEF[./IDENT[@text='place']]//IDENT";
    assertThat(
            audit("", CHECK + module("SuppressionXpathSingleFilter", "id", rule, "query", query)))
        .containsExactly(ASYNC_BUG);
  }

  @Test
  void commentsSuppressOneRule() {
    addAsyncBug();
    shop.replace(Shop.ORDERS, "@Service\n", "@Service // OFF SelfInvokedTransaction\n");
    String[] formats = {"offCommentFormat", "OFF (\\w+)", "idFormat", "$1"};
    assertThat(audit("", CHECK + module("SuppressionCommentFilter", formats)))
        .containsExactly(ASYNC_BUG);
    assertThat(audit(FILE_SET + module("SuppressWithPlainTextCommentFilter", formats), ""))
        .containsExactly(ASYNC_BUG);
  }

  @Test
  void aBaselineHidesOldFindingsAndAMissingOneFails() {
    Path baseline = shop.path("baseline.json");
    String check = check("baseline", baseline.toString());
    assertThat(violations("", check))
        .isNotEmpty()
        .allMatch(violation -> violation.message().contains("cannot read the baseline"));
    Baseline.write(baseline, Shop.findings(shop));
    addAsyncBug();
    assertThat(audit("", check)).containsExactly(ASYNC_BUG);
  }

  @Test
  void aFindingInXmlIsReportedOnJavaCode() {
    Shop.mend(shop);
    Shop.addBugInXml(shop);
    assertThat(violations("", CHECK))
        .singleElement()
        .matches(violation -> violation.id().equals("ScopeMismatch"))
        .matches(violation -> violation.message().contains("beans.xml:4: "));
  }

  @Test
  void aLaterModuleOfOneAuditKeepsItsFindingsAndItsConfiguration() {
    List<Path> files = List.of(shop.path(Shop.AUDITED), shop.path(Shop.ORDERS));
    try (Checkstyle checkstyle =
        new Checkstyle(version, shop, configuration("", CHECK), Map.of())) {
      assertThat(checkstyle.audit(files)).singleElement().hasToString(BUG);
      shop.write("app/proxylint.yml", "rules:\n  SelfInvokedTransaction: off\n");
      assertThat(checkstyle.audit(files)).isEmpty();
    }
  }

  @Test
  void aModuleOfTestsAlonePasses() throws IOException {
    shop.write("app/src/test/java/shop/app/Orders.java", shop.read(Shop.ORDERS));
    for (Path file : new Folder(shop.path("app/src/main")).files(".java")) {
      Files.delete(file);
    }
    assertThat(audit("", CHECK)).isEmpty();
  }

  @Test
  void badConfigurationIsAnErrorOnEveryFileWithItsTextIntact() {
    shop.write("proxylint.yml", "rules:\n  \"it's{0}\": off\n");
    assertThat(violations("", check("severity", "info")))
        .hasSameSizeAs(new Folder(shop.path("app")).files(".java"))
        .allSatisfy(
            violation -> {
              assertThat(violation.toString()).startsWith("error ProxyLintFailed");
              assertThat(violation.message()).contains("proxylint.yml", "it's{0}");
            });
  }

  @Test
  void aBadPropertyIsRefusedWithItsCause() {
    assertThatThrownBy(() -> audit("", check("select", "SelfInvokedTransation")))
        .rootCause()
        .hasMessageContaining("SelfInvokedTransaction");
    assertThatThrownBy(() -> audit("", check("roots", "nowhere")))
        .rootCause()
        .hasMessageContaining("nowhere is not a folder");
  }

  private void addAsyncBug() {
    shop.replace(
        Shop.ORDERS,
        "audit(item);\n  }",
        "audit(item); mail();\n  }\n\n"
            + "  @org.springframework.scheduling.annotation.Async\n  public void mail() {}");
  }

  private List<String> audit(String inChecker, String inTreeWalker) {
    return violations(inChecker, inTreeWalker).stream().map(Violation::toString).toList();
  }

  private List<Violation> violations(String inChecker, String inTreeWalker) {
    try (Checkstyle checkstyle =
        new Checkstyle(version, shop, configuration(inChecker, inTreeWalker), Map.of())) {
      return checkstyle.audit(new Folder(shop.path("app")).files(".java"));
    }
  }
}
