package dev.proxylint.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.proxylint.Linter;
import dev.proxylint.api.Finding;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.cli.fix.Fixer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Fixes each {@link FixCase} as {@code --fix} does, compiles it, and runs it in a container.
 *
 * <p>The key {@code rule} names the rule, and {@code left} counts the findings that must stay with
 * no fix. {@code call} names a method, which is called in two requests. {@code before} and {@code
 * after} give its results, then the committed rows if the program has a table named orders.
 */
public final class FixProofs {
  private static final Pattern TOKEN =
      Pattern.compile("//.*|/\\*.*?\\*/|\"[^\"]*\"|\\w+|[-+=:<>&|!]+|\\S");
  private static final List<String> GAPS =
      List.of("", "", "", "", " ", "\n", "\n\t\t", " /* }; this.self */", " // {(\n");

  private FixProofs() {}

  /** The tests for some files in the "fixes" folder of the class path. */
  public static Stream<DynamicTest> in(Container container, String... files) throws IOException {
    List<FixCase> cases = new ArrayList<>();
    for (String file : files) {
      try (InputStream text = FixProofs.class.getResourceAsStream("/fixes/" + file)) {
        cases.addAll(
            FixCase.parse(new String(Objects.requireNonNull(text, file).readAllBytes(), UTF_8)));
      }
    }
    return cases.stream().map(one -> dynamicTest(one.title(), () -> prove(container, one)));
  }

  private static void prove(Container container, FixCase one) {
    try {
      checkText(one, "\n");
      checkText(one, "\r\n");
      checkScattered(one);
      checkRun(container, one, one.before(), "before");
      if (!one.after().equals(one.before())) {
        checkRun(container, one, one.after(), "after");
      }
    } catch (Exception | AssertionError e) {
      // Maven reports a dynamic test by its number only.
      throw new AssertionError(one.title() + ": " + e, e);
    }
  }

  private static void checkText(FixCase one, String lineEnd) throws IOException {
    try (Scratch project = new Scratch()) {
      one.before().forEach((path, text) -> project.write(path, text.replace("\n", lineEnd)));
      Request request = Request.of(List.of(project.path())).withRules(Set.of(one.rule()));
      assertThat(findings(request)).as("findings before").isNotEmpty();

      new Fixer(new Linter()::lint).plan(request).save();

      for (Map.Entry<String, String> file : one.after().entrySet()) {
        assertThat(Files.readString(project.path().resolve(file.getKey())))
            .isEqualTo(file.getValue().replace("\n", lineEnd));
      }
      assertThat(findings(request))
          .as("findings after")
          .hasSize(Integer.parseInt(one.keys().getOrDefault("left", "0")))
          .allMatch(finding -> finding.fixes().isEmpty());
      assertThat(new Fixer(new Linter()::lint).plan(request).patch(project.path()))
          .as("a second fix")
          .isEmpty();
    }
  }

  /** With comments and line ends between any two tokens, the code comes out the same. */
  private static void checkScattered(FixCase one) throws IOException {
    Random random = new Random(one.title().hashCode());
    try (Scratch project = new Scratch()) {
      Map<String, String> scattered = new TreeMap<>(one.before());
      scattered.replaceAll(
          (path, text) ->
              !path.endsWith(".java")
                  ? text
                  : TOKEN
                      .matcher(text)
                      .replaceAll(token -> "$0" + GAPS.get(random.nextInt(GAPS.size()))));
      scattered.forEach(project::write);

      new Fixer(new Linter()::lint)
          .plan(Request.of(List.of(project.path())).withRules(Set.of(one.rule())))
          .save();

      for (Map.Entry<String, String> file : scattered.entrySet()) {
        String fixed = Files.readString(project.path().resolve(file.getKey()));
        assertThat(tokens(fixed, false))
            .as(fixed)
            .isEqualTo(tokens(one.after().getOrDefault(file.getKey(), ""), false));
        assertThat(tokens("/**/" + fixed, true))
            .as("comments")
            .containsSubsequence(tokens("/**/" + file.getValue(), true));
      }
    }
  }

  private static List<String> tokens(String text, boolean comments) {
    return TOKEN
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(token -> token.matches("(?s)/[/*].*") == comments)
        .toList();
  }

  private static List<Finding> findings(Request request) {
    Result result = new Linter().lint(request.withFixes(true));
    assertThat(result.failures()).isEmpty();
    return result.findings();
  }

  private static void checkRun(
      Container container, FixCase one, Map<String, String> files, String key) throws Exception {
    Map<String, String> sources = new TreeMap<>(files);
    sources.keySet().removeIf(path -> !path.endsWith(".java"));
    String call = one.keys().get("call");
    if (one.keys().containsKey("needs")) {
      // It needs a library that this module does not have, so only its text is checked.
      return;
    }
    try (Program program = Program.compile(sources)) {
      if (call != null) {
        assertThat(observe(container, program, call.split("\\.", 2)))
            .as(key)
            .isEqualTo(one.keys().get(key));
      }
    }
  }

  private static String observe(Container container, Program program, String[] call)
      throws Exception {
    Application started;
    try {
      started = container.start(program);
    } catch (RuntimeException e) {
      return "refused: " + rootOf(e);
    }
    try (Application application = started) {
      String results = resultOf(application, call) + " " + resultOf(application, call);
      return program.text().contains("insert into orders")
          ? results + " rows=" + application.database().rows("orders")
          : results;
    }
  }

  private static String resultOf(Application application, String[] call) {
    try {
      return application.inRequest(() -> String.valueOf(application.call(call[0], call[1])));
    } catch (Exception e) {
      return rootOf(e);
    }
  }

  private static String rootOf(Throwable thrown) {
    return thrown.getCause() == null
        ? thrown.getClass().getSimpleName()
        : rootOf(thrown.getCause());
  }
}
