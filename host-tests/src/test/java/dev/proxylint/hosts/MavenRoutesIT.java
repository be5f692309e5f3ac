package dev.proxylint.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's three ways into a Maven build fail at the right line, and pass once mended. */
class MavenRoutesIT {
  private static final String CHECKSTYLE_BUG =
      "Orders.java:\\[15,5] \\(\\w+\\) SelfInvokedTransaction: audit\\(\\)";

  @TempDir Path folder;

  @Test
  void theMavenPlugin() {
    Folder shop = Shop.withPlugin(folder, Checkout.snippet("maven", "plugin"));
    assertThat(Maven.CURRENT.run(shop, "mvn verify").failed())
        .contains("Orders.java:15:5: error[SelfInvokedTransaction]: audit()");
    Shop.mend(shop);
    assertThat(Maven.CURRENT.run(shop, "mvn verify").passed()).contains("No findings in 2 files");
  }

  @Test
  void spotBugs() {
    spotBugs(Maven.CURRENT, Checkout.snippet("spotbugs", "plugin"));
  }

  @Test
  @Tag("extra")
  void theNewestSpotBugsPluginOnMaven39() {
    Folder tools = new Folder(Checkout.TARGET.resolve("maven"));
    tools.write("README", "A newer Maven for the tests.\n");
    Maven.CURRENT
        .run(
            tools,
            "mvn %s:unpack -Dartifact=org.apache.maven:apache-maven:3.9.11:zip:bin -DoutputDirectory=. -Dproject.basedir=."
                .formatted(Maven.DEPENDENCY_PLUGIN))
        .passed();
    spotBugs(
        new Maven(tools.path("apache-maven-3.9.11"), ""),
        Checkout.snippet("spotbugs", "plugin").replace("4.9.8.5", "4.10.5.0"));
  }

  @Test
  void checkstyleWithItsCacheOn() {
    Folder shop = Shop.withPlugin(folder, Checkout.snippet("checkstyle", "plugin"));
    shop.write("checkstyle.xml", Checkout.snippet("checkstyle", "check"));
    Shop.relaxBaseClass(shop);
    checkstyle(shop).passed();
    assertThat(shop.read("app/target/checkstyle-cachefile")).contains("Orders.java");
    Shop.restoreBaseClass(shop);
    assertThat(checkstyle(shop).failed()).containsPattern(CHECKSTYLE_BUG);
    Shop.mend(shop);
    checkstyle(shop).passed();
  }

  @Test
  void checkstyleWithRootsKeepsItsCacheUntilAnEdit() {
    Folder shop = Shop.withPlugin(folder, Checkout.snippet("checkstyle", "plugin"));
    shop.replace(
        "pom.xml",
        "<configuration>",
        "<configuration>" + Checkout.snippet("checkstyle", "expansion"));
    shop.write(
        "checkstyle.xml", Checkstyle.configuration("", Checkout.snippet("checkstyle", "roots")));
    Shop.relaxBaseClass(shop);
    checkstyle(shop).passed();
    assertThat(shop.read("app/target/checkstyle-result.xml")).contains("Orders.java");
    checkstyle(shop).passed();
    assertThat(shop.read("app/target/checkstyle-result.xml")).doesNotContain("Orders.java");
    Shop.restoreBaseClass(shop);
    assertThat(checkstyle(shop).failed()).containsPattern(CHECKSTYLE_BUG);
  }

  /** This plugin also has a JavaParser of its own on the class path, and a 512 MB heap. */
  private void spotBugs(Maven maven, String plugin) {
    Folder shop = Shop.withPlugin(folder, plugin);
    String command =
        Checkout.snippet("spotbugs", "maven").strip()
            + " -Dspotbugs.jvmArgs=-XX:TieredStopAtLevel=1";
    assertThat(maven.run(shop, command).failed())
        .containsPattern(
            "High: audit\\(\\).*Orders.java:\\[line 15] PROXYLINT_SELF_INVOKED_TRANSACTION");
    Shop.mend(shop);
    maven.run(shop, command).passed();
  }

  private static Command checkstyle(Folder shop) {
    return Maven.CURRENT.run(shop, Checkout.snippet("checkstyle", "maven"));
  }
}
