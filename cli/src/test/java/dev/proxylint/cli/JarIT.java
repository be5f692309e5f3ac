package dev.proxylint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jar, copied out of the checkout, on a copy of the sample shop, in the C locale. */
@DisabledOnOs(OS.WINDOWS)
class JarIT {
  @TempDir Path folder;

  @Test
  void findsTheBugsOfTheShop() throws Exception {
    Shell lint = run("proxylint shop");
    assertThat(
            lint.out()
                .lines()
                .filter(line -> line.matches("\\w+\\[.*"))
                .map(line -> line.split("[\\[\\]]")[1]))
        .containsExactlyInAnyOrder(
            "SelfInvokedTransaction",
            "SelfInvokedAsync",
            "SelfInvokedCache",
            "ScopeMismatch",
            "CheckedExceptionCommits");
    assertThat(lint.out()).contains("--> shop/src/main/java/shop/Orders.java:21:5");
    assertThat(lint.err()).isEmpty();
    assertThat(lint.exitCode()).isOne();
  }

  @Test
  void aBaselineSurvivesAMoveAndNewLinesButNotASecondBug() throws Exception {
    Shell lint =
        run(
            """
            mv shop/src/main/java/shop shop/src/main/java/größe
            proxylint --write-baseline shop/baseline.json shop > /dev/null
            mv shop moved && cd moved
            file=src/main/java/größe/Receipts.java
            { echo; sed '/^    send(/p' $file; } > edited && mv edited $file
            proxylint --baseline baseline.json
            """);
    assertThat(lint.out())
        .contains("--> src/main/java/größe/Receipts.java:16:5")
        .endsWith("1 error in 8 files (baseline: 5 matched, 0 stale)\n");
  }

  @Test
  void fixDoesWhatDiffShowsAndThenNothingMore() throws Exception {
    Shell fix =
        run(
            """
            cd shop
            proxylint --diff > ../before.patch
            proxylint --fix > /dev/null
            proxylint --diff > ../after.patch
            cat src/main/java/shop/*.java
            """);
    List<String> added =
        Files.readAllLines(folder.resolve("before.patch")).stream()
            .filter(line -> line.startsWith("+") && !line.startsWith("+++"))
            .map(line -> line.substring(1))
            .toList();
    assertThat(added).anyMatch(line -> line.contains("rollbackFor"));
    assertThat(fix.out().lines()).containsAll(added);
    assertThat(folder.resolve("after.patch")).isEmptyFile();
  }

  @Test
  void outputToStandardOutputDoesNotReplaceTheLogBehindIt() throws Exception {
    Shell log = run("echo earlier > log; proxylint --output /dev/stdout shop >> log; cat log");
    assertThat(log.out()).startsWith("earlier\n").contains("error[");
  }

  @Test
  void holdsTheNoticesOfItsLibraries() throws IOException {
    try (JarFile jar = new JarFile("target/proxylint.jar")) {
      String notices =
          new String(
              jar.getInputStream(jar.getEntry("META-INF/proxylint/THIRD-PARTY.txt")).readAllBytes(),
              StandardCharsets.UTF_8);
      List<String> entries = jar.stream().map(ZipEntry::getName).toList();
      assertThat(entries)
          .contains(
              "LICENSE-AspectJ.adoc",
              "licenses/LICENSE-EPL-2.0.txt",
              "licenses/LICENSE-BSD-3-CLAUSE.txt",
              "about.html");
      assertThat(
              entries.stream()
                  .filter(name -> name.matches("META-INF/maven/.*/pom.xml"))
                  .map(name -> name.split("/")[2]))
          .isNotEmpty()
          .allMatch(group -> group.equals("dev.proxylint") || notices.contains(group + ":"));
    }
  }

  private Shell run(String script) throws Exception {
    return Shell.run(
        folder,
        """
        cp "$CHECKOUT/cli/target/proxylint.jar" . && cp -R "$CHECKOUT/examples/shop" .
        jar=$PWD/proxylint.jar
        export LC_ALL=C
        proxylint() { "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -jar "$jar" "$@"; }
        """
            + script);
  }
}
