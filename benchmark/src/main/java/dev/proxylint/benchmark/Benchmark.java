package dev.proxylint.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmark/run}. */
@Command(
    name = "benchmark/run",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description =
        "Times whole processes on each folder, in interleaved rounds, and prints medians.")
public final class Benchmark implements Callable<Integer> {
  @Parameters(paramLabel = "FOLDER", description = "Any folder of Java sources.")
  private List<Path> folders = new ArrayList<>();

  @Option(names = "--rounds", description = "Timed runs of each process.")
  private int rounds = 5;

  @Option(names = "--heap", description = "proxylint's largest heap, as for -Xmx.")
  private String heap = "256m";

  @Option(
      names = "--skip",
      split = ",",
      paramLabel = "NAME",
      description = "Leaves out any of: ${COMPLETION-CANDIDATES}. Checkstyle is slow.")
  private List<Contender> skipped = new ArrayList<>();

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  System.err.println("benchmark: " + failure);
                  return 2;
                })
            .execute(arguments));
  }

  @Command(name = "project", description = "Writes a Spring project of about so many lines.")
  void project(
      @Parameters(paramLabel = "LINES") int lines, @Parameters(paramLabel = "FOLDER") Path folder)
      throws IOException {
    int bugs = new SpringProject(new Output(folder)).write(lines);
    System.out.println(folder + ": SelfInvokedTransaction should be found " + bugs + " times");
  }

  @Command(name = "class", description = "Writes one bean whose methods call each other.")
  void largeClass(
      @Parameters(paramLabel = "METHODS") int methods,
      @Parameters(paramLabel = "FOLDER") Path folder)
      throws IOException {
    int bugs = LargeClass.write(new Output(folder), methods);
    System.out.println(folder + ": SelfInvokedTransaction should be found " + bugs + " times");
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (folders.isEmpty() || rounds < 1) {
      CommandLine.usage(new Benchmark(), System.err);
      return 2;
    }
    for (Path folder : folders) {
      Path scratch = Files.createTempDirectory("proxylint-benchmark");
      try {
        time(new Subject(folder.toRealPath(), scratch, heap));
      } finally {
        try (Stream<Path> files = Files.list(scratch)) {
          for (Path file : files.toList()) {
            Files.delete(file);
          }
        }
        Files.delete(scratch);
      }
    }
    return 0;
  }

  private void time(Subject subject) throws IOException, InterruptedException {
    System.out.printf(
        Locale.ROOT,
        "%n%s%nJava %s, %d cores, proxylint with -Xmx%s, median of %d%n%n",
        subject.listSources(),
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        heap,
        rounds);
    List<Contender> contenders = new ArrayList<>(List.of(Contender.values()));
    contenders.removeAll(skipped);
    if (contenders.contains(Contender.PROXYLINT)) {
      // Untimed: the launcher builds on first use.
      Contender.PROXYLINT.run(subject);
    }
    Table table = new Table();
    for (int round = 1; round <= rounds; round++) {
      for (Contender contender : contenders) {
        table.add(contender, contender.run(subject));
      }
      // Nobody always runs in the wake of the same neighbour.
      Collections.reverse(contenders);
    }
    System.out.print(table.markdown());
  }
}
