package dev.proxylint.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The shell steps of the manual's CI jobs, and its hook in real pre-commit. */
@Tag("extra")
@DisabledOnOs(OS.WINDOWS)
class CiIT {
  private Folder shop;
  private Map<String, String> variables;

  /** The repository holds a launcher for the built jar, which saves a whole build for each job. */
  @BeforeEach
  void createRepositories(@TempDir Path folder) {
    shop = Shop.in(folder.resolve("shop"));
    Folder tool = new Folder(folder.resolve("tool"));
    tool.write(
        "proxylint",
        "#!/bin/sh\nexec '%s' %s -jar '%s' \"$@\"\n"
            .formatted(Command.JAVA, Command.QUICK_JVM, Checkout.CLI));
    variables =
        Map.of(
            "PROXYLINT_REPOSITORY", tool.root().toUri().toString(),
            "RUNNER_TEMP", folder.resolve("runner").toString(),
            "TMPDIR", folder.toString(),
            "PRE_COMMIT_HOME", folder.resolve("pre-commit").toString(),
            "PATH", tool.root() + File.pathSeparator + System.getenv("PATH"));
    Command.shell(
            tool.root(),
            variables,
            """
            chmod +x proxylint; git init -q; git add .
            git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm Launcher
            """)
        .passed();
  }

  @Test
  void gitHubActions() {
    Object job = at(yaml(Checkout.snippet("ci", "github")), "jobs", "proxylint");
    List<String> steps =
        ((List<?>) at(job, "steps"))
            .stream().map(step -> (String) at(step, "run")).filter(Objects::nonNull).toList();
    assertThat(shell(String.join("\n", steps)).failed())
        .contains("::error file=" + Shop.ORDERS + ",line=15");
    assertThat(shop.read("proxylint.sarif")).contains('"' + Shop.ORDERS + '"');
    Shop.mend(shop);
    shell(steps.get(steps.size() - 1)).passed();
  }

  @Test
  void gitLab() {
    Object job = at(yaml(Checkout.snippet("ci", "gitlab")), "proxylint");
    String script =
        String.join("\n", ((List<?>) at(job, "script")).stream().map(String.class::cast).toList());
    shell(script).failed();
    assertThat(shop.read((String) at(job, "artifacts", "reports", "codequality")))
        .contains("SelfInvokedTransaction", Shop.ORDERS);
    Shop.mend(shop);
    shell(script).passed();
  }

  @Test
  void preCommit() {
    shop.write(".pre-commit-config.yaml", Checkout.snippet("ci", "pre-commit"));
    assertThat(shell("git init -q; git add .; pre-commit run").failed())
        .contains("Orders.java:15:5");
    Shop.mend(shop);
    assertThat(shell("git add .; pre-commit run").passed()).contains("Passed");
  }

  private Command shell(String script) {
    return Command.shell(shop.root(), variables, script);
  }

  private static Object yaml(String text) {
    return new Load(LoadSettings.builder().build()).loadFromString(text);
  }

  private static Object at(Object node, String... keys) {
    for (String key : keys) {
      node = ((Map<?, ?>) node).get(key);
    }
    return node;
  }
}
