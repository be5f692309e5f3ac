package dev.proxylint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** No text makes the linter crash, hang or report a failure. {@code -Drounds=N} tries more. */
class MutatedSourcesTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 6);
  private static final List<String> POINTCUTS =
      List.of(
          "execution(public * a..Ord*.aud*(..)) && !within(a.*Test+)",
          "execution(@a.Mark !static java.util.List<? extends a.B>[] (@a.Mark *).*(int, .., String...) throws Exception)",
          "@annotation(mark) || @within(a.Mark) or @target(a.Mark) and not @args(a.Mark, ..)",
          "this(Orders) && target(a.*) && args(*, .., mark) && bean(ord*)",
          "within((Orders || a..*) && !Object+) && named() && Aspects.named()",
          "call(* *.new(..)) || cflow(get(int *)) || if() || handler(*) || staticinitialization(*)");
  private static final Pattern TOKEN = Pattern.compile("\\w+|\\.\\.\\.?|&&|\\|\\||.");

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> sources() throws IOException {
    return CaseProperty.forOneCaseIn(
        2,
        scratch,
        (one, request, random) -> {
          Map<Path, String> files = CaseProperty.javaFiles(one, request);
          Linter linter = new Linter();
          for (int round = 0; round < ROUNDS; round++) {
            Path file = JavaMutations.pick(List.copyOf(files.keySet()), random);
            String text = JavaMutations.of(files.get(file), random);
            Request mutated = request.withTexts(Map.of(file, text)).withDiskUnchanged(round > 0);
            assertSurvives(linter, mutated.withFixes(true).withVerbose(true), text);
          }
        });
  }

  @Test
  @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void pointcuts() throws IOException {
    Random random = new Random(Long.getLong("seed", 0));
    List<String> pointcuts = new ArrayList<>(POINTCUTS);
    pointcuts.add("(".repeat(20_000) + "within(*)" + ")".repeat(20_000));
    pointcuts.add("within(*)" + " && within(*)".repeat(3_000));
    pointcuts.add(
        "execution(* "
            + "*..".repeat(40)
            + "*."
            + "*a".repeat(40)
            + "b("
            + ".., *, ".repeat(40)
            + "int))");
    for (int i = 0; i < ROUNDS * 100; i++) {
      pointcuts.add(mutatedPointcut(random));
    }
    Sample sample = new Sample(scratch);
    String longName = "a".repeat(80);
    String parameters =
        IntStream.range(0, 80).mapToObj(i -> "long p" + i).collect(Collectors.joining(", "));
    sample.write(
        "a/Mark.java",
        "package a; @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @interface Mark {}");
    sample.write(
        "a/Orders.java",
        "package a;"
            + Sample.beanThatRuns(
                "Orders",
                "audit(); %s(%s0); } @Mark public void %s(%s) {"
                    .formatted(longName, "0, ".repeat(79), longName, parameters)));
    Path aspect = sample.write("a/Aspects.java", "");
    Linter linter = new Linter();
    for (String pointcut : pointcuts) {
      String text =
          """
          package a;
          import org.aspectj.lang.annotation.*;
          @Aspect @org.springframework.stereotype.Component class Aspects {
            @Pointcut("within(Orders)") void named() {}
            @Before("%s") void before(Mark mark) {}
          }
          """
              .formatted(pointcut);
      Result result =
          assertSurvives(linter, sample.request().withTexts(Map.of(aspect, text)), text);
      assertThat(result.findings())
          .extracting(Finding::rule)
          .contains(RuleId.SELF_INVOKED_TRANSACTION);
    }
  }

  private static String mutatedPointcut(Random random) {
    List<String> tokens = new ArrayList<>(tokensOfAny(random));
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      int at = random.nextInt(tokens.size());
      String other = JavaMutations.pick(tokensOfAny(random), random);
      tokens.set(at, JavaMutations.pick(List.of("", other, tokens.get(at) + other), random));
    }
    return String.join("", tokens);
  }

  private static List<String> tokensOfAny(Random random) {
    return TOKEN
        .matcher(JavaMutations.pick(POINTCUTS, random))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static Result assertSurvives(Linter linter, Request request, String text) {
    Result result;
    try {
      result = linter.lint(request);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      throw new AssertionError(e + " on\n" + text, e);
    }
    assertThat(result.failures())
        .withFailMessage(() -> result.failures() + " on\n" + text)
        .isEmpty();
    return result;
  }
}
