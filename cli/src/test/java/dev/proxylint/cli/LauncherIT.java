package dev.proxylint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a small checkout, where a script in place of Maven hands over the real jar. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  @TempDir Path folder;

  @BeforeEach
  void checkOut() throws Exception {
    Shell made =
        run(
            """
            set -e
            mkdir -p bin 'my clone/cli/src/main' 'my clone/cli/target'
            cp "$CHECKOUT/proxylint" 'my clone'
            echo one > 'my clone/cli/src/main/A.java'
            ln -s '../my clone/proxylint' bin/proxylint
            cat > bin/mvn <<'END'
            #!/bin/sh
            echo built >> ../builds.txt
            echo noise of the build
            cat > /dev/null
            sleep "${PAUSE:-0}"
            [ ! -e broken ] && cp "$CHECKOUT/cli/target/proxylint.jar" cli/target
            END
            chmod +x bin/mvn
            """);
    assertThat(made.exitCode()).as(made.err()).isZero();
  }

  @Test
  void buildsOnlyWhenTheContentOfTheSourcesChanges() throws Exception {
    Shell first = run("proxylint --version");
    assertThat(first.out()).matches("proxylint [0-9.]+\\S*\n");
    assertThat(first.err()).contains("noise of the build");
    assertThat(run("touch 'my clone/cli/src/main/A.java'; proxylint --version"))
        .isEqualTo(new Shell(0, first.out(), ""));
    run("echo two > 'my clone/cli/src/main/A.java'; proxylint --version");
    assertThat(folder.resolve("builds.txt")).content().hasLineCount(2);
  }

  @Test
  void twoAtOnceBuildOnceEvenAfterAKilledBuild() throws Exception {
    Shell both =
        run(
            """
            mkdir -p 'my clone/target/launcher'
            ln -s "$(sh -c 'echo $$')" 'my clone/target/launcher/lock'
            export PAUSE=1
            proxylint --version & proxylint --version; wait
            """);
    assertThat(both.out()).hasLineCount(2);
    assertThat(folder.resolve("builds.txt")).content().hasLineCount(1);
  }

  @Test
  void usesTheUsersJvmOptionsAndIgnoresAnArchiveThatDoesNotFit() throws Exception {
    Shell tuned =
        run(
            """
            proxylint --version > /dev/null 2>&1
            for archive in 'my clone'/target/launcher/*/*.jsa; do rm -f "$archive"; echo junk > "$archive"; done
            JAVA_TOOL_OPTIONS='-Xmx64m -XX:+UseG1GC' PROXYLINT_OPTS=-XshowSettings:vm proxylint --version
            """);
    assertThat(tuned.out()).startsWith("proxylint ").hasLineCount(1);
    assertThat(tuned.err()).containsPattern("Max. Heap Size.*: 64.00M");
  }

  @Test
  void itsTuningFitsASmallHeapAndOtherCompilers() throws Exception {
    Shell tuned =
        run(
            """
            PROXYLINT_OPTS=-Xmx32m proxylint --version
            PROXYLINT_OPTS=-XX:TieredStopAtLevel=4 proxylint --version
            """);
    assertThat(tuned.out().lines()).hasSize(2).allMatch(line -> line.startsWith("proxylint "));
  }

  @Test
  void theBuildLeavesStandardInputToTheLanguageServer() throws Exception {
    Shell served =
        run(
            """
            message='{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}'
            { printf 'Content-Length: %s\\r\\n\\r\\n%s' ${#message} "$message"; } | proxylint lsp --stdio
            """);
    assertThat(served.out()).startsWith("Content-Length").contains("textDocumentSync");
  }

  @Test
  void saysWhatIsMissing() throws Exception {
    String fewTools =
        """
        mkdir -p few
        for tool in readlink dirname find cksum ls sed mkdir ln rm; do
          printf '#!/bin/sh\\nexec %s "$@"' "$(command -v $tool)" > few/$tool
        done
        chmod +x few/*
        """;
    assertFails(fewTools + "PATH=$PWD/few bin/proxylint", "Maven 3.8.7 or newer is needed");
    assertFails(fewTools + "JAVA_HOME= PATH=$PWD/few bin/proxylint", "Java 17 or newer is needed");
    assertFails(
        "JAVA_HOME=$PWD proxylint",
        "Java 17 or newer is needed",
        "echo 'openjdk version \"11.0.2\"'");
    assertFails("JAVA_HOME=$PWD/few proxylint", "has no bin/java");
    assertFails("touch 'my clone/broken'; proxylint", "the build failed");
  }

  private void assertFails(String script, String complaint, String java) throws Exception {
    Path fake = Files.writeString(folder.resolve("bin/java"), "#!/bin/sh\n" + java);
    assertThat(fake.toFile().setExecutable(true)).isTrue();
    assertFails(script, complaint);
    Files.delete(fake);
  }

  private void assertFails(String script, String complaint) throws Exception {
    Shell failed = run(script);
    assertThat(failed.err()).contains(complaint);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.exitCode()).isEqualTo(2);
  }

  private Shell run(String script) throws Exception {
    return Shell.run(folder, "PATH=$PWD/bin:$PATH\n" + script);
  }
}
