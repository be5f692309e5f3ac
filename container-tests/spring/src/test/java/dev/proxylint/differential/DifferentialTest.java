package dev.proxylint.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The linter and real Spring agree on generated programs. */
class DifferentialTest {
  private static final long FIRST_SEED = Long.getLong("differential.seed", 1);
  private static final int PROGRAMS = Integer.getInteger("differential.programs", 400);
  private static final int REDUCED = Integer.getInteger("differential.reduced", 3);
  private static final int BATCH = 50;

  /** Ways to break the engine: it is shown other code than Spring runs, line for line. */
  enum Fault {
    TAKES_REQUIRES_NEW_FOR_REQUIRED("Propagation.REQUIRES_NEW", "Propagation.REQUIRED"),
    KNOWS_NO_SAVEPOINTS("Propagation.NESTED", "Propagation.REQUIRED"),
    TAKES_NEVER_FOR_NOT_SUPPORTED("Propagation.NEVER", "Propagation.NOT_SUPPORTED"),
    IGNORES_ANNOTATIONS_ON_SUPERTYPES("@Transactional.*(?=\npublic (interface|abstract))", ""),
    KEEPS_THE_TRANSACTION_ON_AN_EXECUTOR(
        "executor\\.execute\\(\\(\\) ->", "List.of(1).forEach(each ->"),
    IGNORES_TRANSACTION_TEMPLATES("template\\.executeWithoutResult", "List.of(1).forEach"),
    TAKES_AN_INJECTED_SELF_FOR_THIS("\\b(the|lazy)Orders\\.", "this.");

    private final Engine engine;

    Fault(String pattern, String replacement) {
      engine = new Engine(source -> source.replaceAll(pattern, replacement));
    }
  }

  private record Batch(List<Sample> samples, Set<Verdict> spring) {
    static Batch of(long firstSeed, long count) throws Exception {
      List<Sample> samples =
          LongStream.range(firstSeed, firstSeed + count).mapToObj(Generator::sample).toList();
      return new Batch(samples, Oracle.judge(samples));
    }

    List<Disagreement> against(Engine engine) {
      return Disagreement.between(samples, spring, engine.judge(samples));
    }
  }

  private static Batch forFaults;

  @BeforeAll
  static void askSpringOnceForAllFaults() throws Exception {
    forFaults = Batch.of(1, 2 * BATCH);
  }

  @Test
  void theLinterAgreesWithSpring() throws Exception {
    List<Disagreement> found = new ArrayList<>();
    Map<String, Integer> verdicts = new TreeMap<>();
    for (int done = 0; done < PROGRAMS; done += BATCH) {
      Batch batch = Batch.of(FIRST_SEED + done, Math.min(BATCH, PROGRAMS - done));
      batch.spring().forEach(verdict -> verdicts.merge(verdict.rule(), 1, Integer::sum));
      found.addAll(batch.against(Engine.SOUND));
    }
    System.out.printf(
        "%d programs, Spring's verdicts %s, %d disagreements%n", PROGRAMS, verdicts, found.size());
    if (!found.isEmpty()) {
      throw new AssertionError(report(Engine.SOUND, found, REDUCED));
    }
  }

  @ParameterizedTest
  @EnumSource(Fault.class)
  void aBrokenEngineDisagrees(Fault fault) {
    assertThat(forFaults.against(fault.engine))
        .as("%s", fault)
        .anyMatch(Predicate.not(forFaults.against(Engine.SOUND)::contains));
  }

  @Test
  void aFailureShowsItsSeedAndAReducedProgram() throws Exception {
    Engine broken = Fault.KNOWS_NO_SAVEPOINTS.engine;
    List<Disagreement> found = new ArrayList<>(forFaults.against(broken));
    found.removeAll(forFaults.against(Engine.SOUND));

    String report = report(broken, found, 1);

    assertThat(report)
        .containsPattern("seed \\d+: missed")
        .contains("Propagation.NESTED", "// missed SelfInvokedTransaction");
    assertThat(report.lines().filter(line -> line.startsWith("    "))).hasSizeLessThan(20);
  }

  private static String report(Engine engine, List<Disagreement> found, int reduced)
      throws Exception {
    Map<Long, Disagreement> bySeed = new TreeMap<>();
    found.forEach(each -> bySeed.putIfAbsent(each.sample().seed(), each));
    StringBuilder text =
        new StringBuilder(
            "The linter and Spring disagree on %d programs. First seeds: %s%n"
                .formatted(bySeed.size(), bySeed.keySet().stream().limit(50).toList()));
    text.append("Run one again with -Ddifferential.seed=SEED -Ddifferential.programs=1\n");
    List<Disagreement> smallest =
        bySeed.values().stream()
            .sorted(Comparator.comparingInt(each -> each.sample().size()))
            .limit(reduced)
            .toList();
    for (Disagreement each : smallest) {
      text.append('\n').append(Reducer.reduce(engine, each).listing());
    }
    return text.toString();
  }
}
