package dev.proxylint.hosts;

import static dev.proxylint.hosts.Checkstyle.CHECK;
import static dev.proxylint.hosts.Checkstyle.configuration;
import static dev.proxylint.hosts.Checkstyle.property;
import static dev.proxylint.hosts.CheckstyleIT.BUG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Second runs: with Checkstyle's cache, and in an IDE, which reuses one Checker. */
@ParameterizedClass
@MethodSource("dev.proxylint.hosts.Checkstyle#versions")
class CheckstyleRerunIT {
  private static final String WITH_ROOTS = Checkout.snippet("checkstyle", "roots");

  @Parameter String version;
  @TempDir Path temporary;
  private Folder shop;

  /** How many files the cache let through in the last cached run. */
  private int started;

  @BeforeEach
  void createShop(@TempDir Path folder) {
    shop = Shop.in(folder);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theCacheHidesNoFindingThatAnEditElsewhereCauses(boolean roots) {
    Shop.relaxBaseClass(shop);
    assertThat(cached(roots)).isEmpty();
    Shop.restoreBaseClass(shop);
    assertThat(cached(roots)).containsExactly(BUG);
    assertThat(cached(roots)).as("with nothing changed").containsExactly(BUG);
  }

  @Test
  void theBaselineOfTheConfigurationCountsAndAChangeToItEmptiesTheCache() {
    Path baseline = shop.path("accepted.json");
    Baseline.write(baseline, Shop.findings(shop));
    shop.write("proxylint.yml", "baseline: accepted.json\n");
    // From one line, or the stack trace that Checkstyle hashes would empty the cache by itself.
    for (List<String> expected : List.of(List.<String>of(), List.of(BUG))) {
      assertThat(cached(true)).isEqualTo(expected);
      Baseline.write(baseline, List.of());
    }
  }

  @Test
  void withRootsTheCacheStaysUntilAFileChangesOrGoes() throws IOException {
    Path configuration = shop.write("proxylint.yml", "rules:\n  SelfInvokedTransaction: off\n");
    Path spare = shop.write("core/src/main/java/shop/core/Spare.java", "class Spare {}");
    // From one line, since Checkstyle hashes the stack trace of its failure to open our resource.
    int[] expected = {2, 0, 2};
    for (int run = 0; run < expected.length; run++) {
      if (run == 2) {
        Files.delete(spare);
      }
      assertThat(cached(true)).isEmpty();
      assertThat(started).as("files checked in run " + run).isEqualTo(expected[run]);
    }
    Files.delete(configuration);
    assertThat(cached(true)).containsExactly(BUG);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "app", "app/src/main/java"})
  void anUnsavedCopyIsJudgedInPlaceOfTheSavedFile(String root) {
    String saved = shop.read(Shop.ORDERS);
    try (Checkstyle ide = ide(shop.path(root))) {
      Path moved = copy("csi-001", saved.replace("@Service", "\n\n@Service"));
      assertThat(ide.audit(List.of(moved)))
          .singleElement()
          .hasToString(BUG.replace(":15:", ":17:"))
          .extracting(Violation::file)
          .isEqualTo(moved);
      Path mended = copy("csi-002", saved.replace("audit(", "self.getObject().audit("));
      assertThat(ide.audit(List.of(mended))).isEmpty();
      assertThat(ide.audit(List.of(shop.path(Shop.ORDERS)))).singleElement().hasToString(BUG);
    }
    assertThat(shop.read(Shop.ORDERS)).isEqualTo(saved);
  }

  @Test
  void anUnsavedTestIsLeftOutLikeASavedOne() {
    String name = "app/src/test/java/shop/app/OrdersTest.java";
    String text = shop.read(Shop.ORDERS).replace("Orders", "OrdersTest");
    shop.write(name, text);
    try (Checkstyle ide = ide(shop.root())) {
      assertThat(ide.audit(List.of(new Folder(temporary).write("csi-001/" + name, text))))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pom.xml",
        "core/pom.xml",
        "app/proxylint.yml",
        "core/src/main/resources/application.properties"
      })
  void withRootsAnEditToAnyInputEmptiesTheCache(String name) {
    Shop.mend(shop);
    shop.write("app/proxylint.yml", "rules:\n  LeakedThis: off\n");
    shop.write("core/src/main/resources/application.properties", "a=b\n");
    for (int run = 0; run < 3; run++) {
      if (run == 2) {
        shop.write(name, shop.read(name) + "\n");
      }
      assertThat(cached(true)).isEmpty();
      assertThat(started).isEqualTo(run == 1 ? 0 : 2);
    }
  }

  @Test
  void withNoRootsACopyIsJudgedAlone() {
    Path copy = copy("csi-001", shop.read(Shop.ORDERS));
    try (Checkstyle ide = new Checkstyle(version, shop, configuration("", CHECK), Map.of())) {
      assertThat(ide.audit(List.of(copy))).isEmpty();
    }
  }

  @Test
  void aReusedCheckerSeesEditsToOtherFiles() {
    List<Path> orders = List.of(shop.path(Shop.ORDERS));
    try (Checkstyle ide = ide(shop.root())) {
      assertThat(ide.audit(orders)).hasSize(1);
      Shop.relaxBaseClass(shop);
      assertThat(ide.audit(orders)).isEmpty();
    }
  }

  @Test
  void aReusedCheckerRecoversFromAnAuditThatASyntaxErrorCutShort() {
    Path orders = shop.path(Shop.ORDERS);
    Path halfTyped = new Folder(temporary).write("HalfTyped.java", "class HalfTyped { void ");
    Shop.relaxBaseClass(shop);
    try (Checkstyle ide = ide(shop.root())) {
      assertThatThrownBy(() -> ide.audit(List.of(orders, halfTyped)))
          .hasMessageContaining("HalfTyped");
      Shop.restoreBaseClass(shop);
      assertThat(ide.audit(List.of(orders))).singleElement().hasToString(BUG);
    }
  }

  /** Where Checkstyle-IDEA puts the text of an unsaved file. */
  private Path copy(String folder, String text) {
    return new Folder(temporary).write(folder + "/" + Shop.ORDERS, text);
  }

  private Checkstyle ide(Path root) {
    return new Checkstyle(
        version, shop, configuration("", WITH_ROOTS), Map.of("project_loc", root.toString()));
  }

  private List<String> cached(boolean roots) {
    String configuration =
        configuration(property("cacheFile", temporary.resolve("cache")), WITH_ROOTS);
    Map<String, String> variables =
        roots ? Map.of("project_loc", shop.root().toString()) : Map.of();
    try (Checkstyle checkstyle = new Checkstyle(version, shop, configuration, variables)) {
      List<Violation> violations = checkstyle.audit(new Folder(shop.path("app")).files(".java"));
      started = checkstyle.started();
      return violations.stream().map(Violation::toString).toList();
    }
  }
}
