package dev.proxylint.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The manual's recipes: whole builds on the Gradle 4.4.1 that Debian ships, and the unchanged
 * scripts on the API of Gradle 8, which has no launcher.
 */
@Tag("extra")
class GradleIT {
  private static final String REPOSITORIES = Checkout.snippet("gradle", "repositories");
  private static final String TASK = Checkout.snippet("gradle", "task");
  private static final String CHECKSTYLE = Checkout.snippet("gradle", "checkstyle");
  private static final String REPOSITORY = "-Dmaven.repo.local=" + Maven.REPOSITORY;

  @TempDir Path elsewhere;
  private Folder shop;

  @BeforeEach
  void createShop(@TempDir Path folder) {
    shop = Shop.in(folder);
    shop.files("pom.xml").forEach(pom -> assertThat(pom.toFile().delete()).isTrue());
    shop.write("settings.gradle", "include 'core', 'app'\n");
    shop.write("checkstyle.xml", Checkout.snippet("checkstyle", "check"));
    String module = "apply plugin: 'java-library'\n" + REPOSITORIES + "dependencies {\n%s\n}\n";
    shop.write(
        "core/build.gradle",
        module.formatted(
            "api 'org.springframework:spring-context:7.1.0'\napi 'org.springframework:spring-jdbc:7.1.0'"));
    shop.write("app/build.gradle", module.formatted("implementation project(':core')"));
  }

  @Test
  void theTaskFailsABuildUntilTheBugIsMended() {
    shop.write(
        "build.gradle",
        REPOSITORIES
            + TASK.replace(
                    "tasks.register('proxylint', JavaExec)", "task proxylint(type: JavaExec)")
                .replace("mainClass =", "main ="));
    assertThat(gradle(":check").failed()).contains("Orders.java:15:5");
    Shop.mend(shop);
    gradle(":check").passed();
  }

  @Test
  void checkstyleRunsAgainWhenAnotherModuleChanges() {
    shop.write("app/build.gradle", shop.read("app/build.gradle") + CHECKSTYLE);
    Shop.relaxBaseClass(shop);
    gradle(":app:checkstyleMain").passed();
    Shop.restoreBaseClass(shop);
    assertThat(gradle(":app:checkstyleMain").failed())
        .containsPattern("Orders.java:15:5: .*\\[SelfInvokedTransaction]");
  }

  @Test
  void theScriptsWorkUnchangedOnGradle8() {
    shop.write("task.gradle", REPOSITORIES + TASK);
    shop.write("checkstyle.gradle", "apply plugin: 'java'\n" + REPOSITORIES + CHECKSTYLE);
    shop.write(
        "spotbugs.gradle",
        "configurations { spotbugsPlugins }\n"
            + REPOSITORIES
            + Checkout.snippet("gradle", "spotbugs"));
    List<Path> jars =
        Maven.classpath("dev.gradleplugins:gradle-api:8.11.1").stream()
            .filter(jar -> !jar.getFileName().toString().startsWith("slf4j"))
            .toList();
    String output =
        Command.run(
                shop.root(),
                Map.of(),
                List.of(
                    Command.JAVA,
                    "-XX:TieredStopAtLevel=1",
                    "--add-opens=java.base/java.lang=ALL-UNNAMED",
                    REPOSITORY,
                    "-cp",
                    Folder.joined(jars),
                    "groovy.ui.GroovyMain",
                    Checkout.ROOT
                        .resolve("host-tests/src/test/resources/recipes.groovy")
                        .toString(),
                    elsewhere.toString()))
            .passed();
    assertThat(output)
        .contains("check runs [proxylint]", "Orders.java:15:5", "non-zero exit value 1")
        .containsPattern("checkstyle: .*checkstyle-12.3.1.jar.*proxylint-checkstyle-checks")
        .contains("spotbugs: [" + Checkout.jar("spotbugs-plugin").getFileName() + "]");
  }

  private Command gradle(String task) {
    String home = "--gradle-user-home=" + Checkout.TARGET.resolve("gradle");
    return Command.run(
        shop.root(),
        Map.of("GRADLE_OPTS", Command.QUICK_JVM),
        List.of("gradle", "--no-daemon", "--console=plain", home, REPOSITORY, task));
  }
}
