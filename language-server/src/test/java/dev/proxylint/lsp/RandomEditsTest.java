package dev.proxylint.lsp;

import static dev.proxylint.lsp.Shop.ASPECT;
import static dev.proxylint.lsp.Shop.AUDITED;
import static dev.proxylint.lsp.Shop.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.Linter;
import dev.proxylint.api.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After any sequence of edits, the editor shows what a fresh run finds in the saved project. */
class RandomEditsTest {
  private static final int ROUNDS = 40;

  @TempDir Path root;
  private Random random;
  private Client client;
  private final Map<Path, List<String>> variants = new LinkedHashMap<>();
  private final Map<Path, String> disk = new TreeMap<>();
  private final Map<Path, String> open = new TreeMap<>();

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3})
  void theFindingsEqualThoseOfAFreshRun(long seed) throws Exception {
    random = new Random(seed);
    Shop shop = new Shop(root.resolve("edited"));
    defineVariants(shop);
    for (Path file : variants.keySet()) {
      write(file, variants.get(file).get(0));
    }
    Set<List<String>> outcomes = new HashSet<>();
    try (Client started = new Client(shop.root())) {
      client = started;
      for (int round = 0; round < ROUNDS; round++) {
        // No waiting within a round, so that steps overtake runs and break off sweeps.
        for (int steps = 1 + random.nextInt(5); steps > 0; steps--) {
          step(pick(List.copyOf(variants.keySet())), shop);
        }
        List<String> fresh = freshRun(shop.root(), root.resolve("round" + round));
        client.awaitFindings(fresh.toArray(String[]::new));
        outcomes.add(fresh);
        checkQuickAnswer(shop.orders(), fresh);
      }
      assertThat(client.popUps()).isEmpty();
    }
    assertThat(outcomes).hasSizeGreaterThan(8);
  }

  /** The run on the edited file alone must agree with the sweep, or marks would flicker. */
  private void checkQuickAnswer(Path file, List<String> fresh) throws InterruptedException {
    if (open.containsKey(file)) {
      int version = client.type(file, open.get(file) + "\n");
      open.put(file, open.get(file) + "\n");
      assertThat(client.firstAnswer(file, version))
          .containsExactlyInAnyOrderElementsOf(
              fresh.stream().filter(each -> each.startsWith(file.getFileName() + ":")).toList());
    }
  }

  private void defineVariants(Shop shop) {
    String hidden = ORDERS.replace("public void", "void");
    variants.put(
        shop.orders(),
        List.of(
            ORDERS,
            hidden,
            ORDERS.replace("audit();", "audit(); this.audit();"),
            ORDERS.replace("audit();", "audit(); // proxylint:ignore SelfInvokedTransaction"),
            ORDERS.replace("@Service", "@Service final")));
    variants.put(
        shop.audited(),
        List.of(
            AUDITED,
            Shop.HARMLESS_AUDITED,
            AUDITED.replace("REQUIRES_NEW", "NEVER"),
            AUDITED.replace("package shop", "package moved"),
            AUDITED.replace("public void", "public final void")));
    variants.put(
        shop.source("Returns"),
        List.of(
            ORDERS.replace("Orders", "Returns"),
            hidden
                .replace("Orders extends Audited", "Returns extends Orders")
                .replace("place", "undo"),
            "package shop;\nclass Returns {}\n"));
    variants.put(shop.source("Tracing"), List.of(ASPECT, ASPECT.replace("audit", "other")));
    variants.put(shop.pom(), List.of(Shop.POM, Shop.OLD_POM));
    variants.put(
        shop.configuration(),
        List.of("", "rules:\n  SelfInvokedAdvice: off\n", "exclude:\n  - '**/Returns.java'\n"));
  }

  private void step(Path file, Shop shop) throws IOException {
    String variant = pick(variants.get(file));
    String text = "\n".repeat(random.nextInt(3)) + variant;
    int choice = random.nextInt(10);
    if (open.containsKey(file)) {
      if (choice < 7) {
        if (random.nextBoolean()) {
          client.type(file, text.substring(0, random.nextInt(text.length() + 1)) + "{");
        }
        client.type(file, text);
        open.put(file, text);
      } else if (choice < 8) {
        client.save(file, open.get(file));
        disk.put(file, open.get(file));
      } else {
        client.close(file);
        open.remove(file);
      }
    } else if (choice < 6) {
      open.put(file, disk.getOrDefault(file, text));
      client.open(file, open.get(file));
    } else {
      if (choice < 9 || file.equals(shop.orders()) || file.equals(shop.pom())) {
        write(file, text);
      } else {
        Files.deleteIfExists(file);
        disk.remove(file);
      }
      FoldersTest.reportDisk(client);
    }
  }

  /** Saves everything to another folder, so that the run shares nothing with the server's. */
  private List<String> freshRun(Path edited, Path copy) throws IOException {
    Map<Path, String> texts = new TreeMap<>(disk);
    texts.putAll(open);
    for (Map.Entry<Path, String> entry : texts.entrySet()) {
      Shop.write(copy.resolve(edited.relativize(entry.getKey())), entry.getValue());
    }
    return new Linter()
        .lint(Request.of(List.of(copy))).findings().stream()
            .map(
                each ->
                    "%s:%d:%d %s"
                        .formatted(
                            each.place().path().getFileName(),
                            each.place().line(),
                            each.place().column(),
                            each.rule().id()))
            .toList();
  }

  private void write(Path file, String text) throws IOException {
    Shop.write(file, text);
    disk.put(file, text);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
