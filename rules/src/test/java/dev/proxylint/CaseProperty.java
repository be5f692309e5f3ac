package dev.proxylint;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.proxylint.api.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Something that must hold for every case. A build draws a share of them; {@code -Dcases=.} takes
 * all, and {@code -Dseed=N} gives other draws.
 */
@FunctionalInterface
interface CaseProperty {
  /** The request lints the case, which has been written to a folder of its own. */
  void check(Case one, Request request, Random random) throws Exception;

  static Stream<DynamicTest> forOneCaseIn(int share, Path scratch, CaseProperty property)
      throws IOException {
    long seed = Long.getLong("seed", 0);
    boolean all = System.getProperty("cases") != null;
    return DynamicTest.stream(
        CasesTest.selected().stream()
            .filter(one -> all || (one.name().hashCode() + seed) % share == 0),
        Case::name,
        one -> {
          Request request = one.writeTo(scratch.resolve(one.name()));
          Random random = new Random(one.name().hashCode() + 1_000_003 * seed);
          assertTimeoutPreemptively(
              Duration.ofMinutes(2), () -> property.check(one, request, random));
        });
  }

  /** The Java files of a case that has been written, with their texts. */
  static Map<Path, String> javaFiles(Case one, Request request) {
    Map<Path, String> files = new TreeMap<>();
    one.files().forEach((name, text) -> files.put(request.paths().get(0).resolve(name), text));
    files.keySet().removeIf(file -> !file.toString().endsWith(".java") || !Files.exists(file));
    return files;
  }
}
