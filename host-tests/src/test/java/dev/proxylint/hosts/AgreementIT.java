package dev.proxylint.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.proxylint.api.RuleId;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * The command line, SpotBugs and Checkstyle give the same rule, file and line on every sample that
 * compiles: the example shop and the examples of the rule pages.
 */
class AgreementIT {
  private static final String SOURCES = "src/main/java";
  private static final Pattern EXAMPLE = Pattern.compile("(?ms)^## ([^\n]+)\n+```java\n(.*?)^```$");
  private static final Pattern PUBLIC_TYPE = Pattern.compile("(?m)^public (?:\\w+ )*?class (\\w+)");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> allHostsAgree() {
    List<Folder> samples = samples();
    List<Path> libraries = libraries();
    List<DynamicTest> tests = new ArrayList<>();
    Map<Folder, List<String>> expected = commandLine(samples);
    for (Folder sample : samples) {
      String name = sample.root().getFileName().toString();
      tests.add(
          dynamicTest(
              name,
              () -> {
                sample.compile(SOURCES, "target/classes", libraries);
                assertThat(spotBugs(sample, libraries))
                    .as("SpotBugs on " + name)
                    .containsExactlyInAnyOrderElementsOf(expected.get(sample));
                assertThat(checkstyle(sample))
                    .as("Checkstyle on " + name)
                    .containsExactlyInAnyOrderElementsOf(expected.get(sample));
              }));
    }
    tests.add(
        dynamicTest(
            "every rule takes part",
            () ->
                assertThat(expected.values().stream().flatMap(List::stream))
                    .map(finding -> finding.split(" ")[0])
                    .containsAll(rules().stream().map(RuleId::id).toList())));
    return tests.stream();
  }

  /** The example of UnreadableSource does not compile. */
  private static Set<RuleId> rules() {
    return EnumSet.complementOf(EnumSet.of(RuleId.UNREADABLE_SOURCE));
  }

  private List<Folder> samples() {
    List<Folder> samples = new ArrayList<>();
    samples.add(Folder.copy(Checkout.ROOT.resolve("examples/shop"), folder.resolve("shop")));
    for (RuleId rule : rules()) {
      Matcher example = EXAMPLE.matcher(rule.page());
      while (example.find()) {
        Folder sample =
            new Folder(folder.resolve(rule.id() + "-" + example.group(1).replace(' ', '-')));
        Matcher type = PUBLIC_TYPE.matcher(example.group(2));
        String file = "/example/" + (type.find() ? type.group(1) : "Example") + ".java";
        sample.write(SOURCES + file, "package example; " + example.group(2));
        samples.add(sample);
      }
    }
    return samples;
  }

  /** One run, in which each sample is a project of its own. */
  private Map<Folder, List<String>> commandLine(List<Folder> samples) {
    List<String> words = new ArrayList<>(List.of(Command.JAVA));
    words.addAll(List.of(Command.QUICK_JVM.split(" ")));
    words.addAll(List.of("-jar", Checkout.CLI.toString(), "--format=json", "--fail-on=never"));
    Map<Folder, List<String>> findings = new HashMap<>();
    for (Folder sample : samples) {
      words.add(folder.relativize(sample.root()).toString());
      findings.put(sample, new ArrayList<>());
    }
    String json = Command.run(folder, Map.of(), words).passed();
    for (JsonElement item :
        JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("findings")) {
      JsonObject finding = item.getAsJsonObject();
      String[] path = finding.get("path").getAsString().split("/" + SOURCES + "/");
      findings
          .get(new Folder(folder.resolve(path[0])))
          .add(finding.get("rule").getAsString() + " " + path[1] + ":" + finding.get("line"));
    }
    return findings;
  }

  private static List<String> spotBugs(Folder sample, List<Path> libraries) {
    return SpotBugs.of(SpotBugs.versions().get(0))
        .run(sample, libraries, sample.path("target/classes"))
        .stream()
        .map(bug -> rule(bug) + " " + bug.place())
        .toList();
  }

  private static String rule(SpotBugs.Bug bug) {
    return Stream.of(RuleId.values())
        .filter(rule -> SpotBugs.pattern(rule).equals(bug.type()))
        .map(RuleId::id)
        .findFirst()
        .orElse(bug.message());
  }

  private static List<String> checkstyle(Folder sample) {
    String configuration = Checkout.snippet("checkstyle", "check");
    try (Checkstyle checkstyle =
        new Checkstyle(Checkstyle.versions().get(0), sample, configuration, Map.of())) {
      return checkstyle.audit(sample.files(".java")).stream()
          .map(
              violation ->
                  "%s %s:%d"
                      .formatted(
                          violation.id(),
                          sample
                              .path(SOURCES)
                              .relativize(violation.file())
                              .toString()
                              .replace('\\', '/'),
                          violation.line()))
          .toList();
    }
  }

  private static List<Path> libraries() {
    return Maven.classpath(
        "org.springframework:spring-context:7.1.0",
        "org.springframework:spring-jdbc:7.1.0",
        "org.springframework:spring-web:7.1.0",
        "org.springframework.boot:spring-boot-autoconfigure:4.2.0",
        "org.springframework.security:spring-security-core:7.2.0",
        "org.aspectj:aspectjweaver:1.9.27",
        "org.slf4j:slf4j-api:2.0.17",
        "com.google.inject.extensions:guice-persist:7.0.0",
        "com.google.inject.extensions:guice-servlet:7.0.0",
        "jakarta.platform:jakarta.jakartaee-api:10.0.0",
        "javax.transaction:javax.transaction-api:1.3");
  }
}
