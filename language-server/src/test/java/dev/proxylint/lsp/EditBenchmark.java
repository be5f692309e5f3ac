package dev.proxylint.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * Types into random beans of a project, and times each key until its diagnostics have arrived over
 * the protocol. Pauses let sweeps and walks start, so that some keys run into one, as in real use.
 */
final class EditBenchmark {
  private static final Pattern BEAN =
      Pattern.compile(
          "@(Transactional|Service|Component|Configuration|Aspect|Inject|Stateless)\\b");
  private static final Pattern BODY = Pattern.compile("(?m)^\\s*public .*\\).*\\{$");
  private static final String STATEMENT = "String typed = toString();";
  private static final int KEYS_PER_FILE = 50;
  private static final int KEYS_PER_PAUSE = 10;

  private final Random random = new Random(1);
  private final Map<String, List<Double>> millis = new LinkedHashMap<>();
  private final List<Long> heap = new ArrayList<>();
  private int edits;

  public static void main(String[] args) throws Exception {
    if (args.length == 0 || !Files.isDirectory(Path.of(args[0]))) {
      System.err.println("usage: benchmark FOLDER [EDITS]");
      System.exit(2);
    }
    new EditBenchmark()
        .run(Path.of(args[0]).toRealPath(), args.length > 1 ? Integer.parseInt(args[1]) : 1000);
  }

  private void run(Path folder, int wanted) throws Exception {
    List<Path> beans = beans(folder);
    if (beans.isEmpty()) {
      System.err.println("no beans under " + folder);
      System.exit(2);
    }
    long start = System.nanoTime();
    try (Client client = new Client(Pace.DEFAULT, folder)) {
      client.awaitVersion(beans.get(0), client.open(beans.get(0), read(beans.get(0))));
      System.out.printf("first diagnostics after %.1f s%n", (System.nanoTime() - start) / 1e9);
      client.close(beans.get(0));
      for (int i = 0; edits < wanted; i++) {
        if (i % 2 == 0) {
          sampleHeap();
        }
        typeInto(client, beans.get(i % beans.size()));
      }
      sampleHeap();
      client.popUps().forEach(System.out::println);
    }
    millis.forEach(EditBenchmark::print);
    print("all", millis.values().stream().flatMap(List::stream).toList());
    System.out.println("MB in use after a collection, every 100 edits: " + heap);
  }

  /** A statement, which is half typed until its last key, then the name of a new method. */
  private void typeInto(Client client, Path file) throws Exception {
    String text = read(file);
    Matcher body = BODY.matcher(text);
    int line = body.find() ? new Lines(text.substring(0, body.end())).count() : 0;
    client.awaitVersion(file, client.open(file, text));
    for (int key = 0; key < STATEMENT.length(); key++) {
      time("in a body", client, file, line, key, STATEMENT.substring(key, key + 1));
    }
    int last = new Lines(text.substring(0, text.lastIndexOf('}'))).count() - 1;
    time("in a declaration", client, file, last, 0, "void m() {}\n");
    for (int key = STATEMENT.length() + 1; key < KEYS_PER_FILE; key++) {
      time("in a declaration", client, file, last, "void m".length(), "x");
    }
    client.close(file);
  }

  private void time(String kind, Client client, Path file, int line, int column, String typed)
      throws InterruptedException {
    Position at = new Position(line, column);
    long start = System.nanoTime();
    client.awaitVersion(
        file, client.change(file, new TextDocumentContentChangeEvent(new Range(at, at), typed)));
    millis.computeIfAbsent(kind, key -> new ArrayList<>()).add((System.nanoTime() - start) / 1e6);
    if (++edits % KEYS_PER_PAUSE == 0) {
      Duration pause = random.nextInt(5) == 0 ? Pace.DEFAULT.idle() : Pace.DEFAULT.quiet();
      Thread.sleep(pause.toMillis() + random.nextInt(500));
    }
  }

  private void sampleHeap() throws InterruptedException {
    // Long enough for a sweep to end, whose working memory is no leak.
    Thread.sleep(4000);
    System.gc();
    heap.add(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
  }

  private List<Path> beans(Path folder) throws IOException {
    List<Path> beans = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(EditBenchmark::isMainSource).sorted().toList()) {
        String text = read(file);
        if (BEAN.matcher(text).find() && BODY.matcher(text).find()) {
          beans.add(file);
        }
      }
    }
    Collections.shuffle(beans, random);
    return beans;
  }

  private static boolean isMainSource(Path file) {
    String name = file.toString().replace('\\', '/');
    return name.endsWith(".java") && !name.contains("/src/test/") && Files.isRegularFile(file);
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  private static void print(String kind, List<Double> times) {
    List<Double> sorted = times.stream().sorted().toList();
    int count = sorted.size();
    System.out.printf(
        "%-17s %5d edits   p50 %6.1f ms   p95 %6.1f ms   max %6.1f ms%n",
        kind, count, sorted.get(count / 2), sorted.get(count * 95 / 100), sorted.get(count - 1));
  }
}
