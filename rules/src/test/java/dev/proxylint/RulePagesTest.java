package dev.proxylint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each example of a rule page, linted alone, gives the findings that it marks and no others. */
class RulePagesTest {
  private static final Pattern SECTION =
      Pattern.compile("(?ms)^## ((?:Bad|Good)[^\n]*)\n(.*?)(?=^## )");
  private static final Pattern ONE_BLOCK = Pattern.compile("\n```java\n([^`]*)```\n\n");
  private static final Pattern PUBLIC_CLASS = Pattern.compile("(?m)^public class (\\w+)");

  record Example(RuleId rule, String heading, String section) {
    @Override
    public String toString() {
      return rule.id() + ": " + heading;
    }
  }

  static Stream<Example> examples() {
    return Arrays.stream(RuleId.values())
        .flatMap(
            rule ->
                SECTION
                    .matcher(rule.page())
                    .results()
                    .map(section -> new Example(rule, section.group(1), section.group(2))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void givesTheMarkedFindings(Example example, @TempDir Path folder) throws IOException {
    Matcher block = ONE_BLOCK.matcher(example.section());
    assertThat(block.matches()).as("%s is one Java block", example).isTrue();
    String source = block.group(1);
    List<String> marked = marked(example.rule(), source);
    assertThat(marked.isEmpty())
        .as("%s has no mark", example)
        .isEqualTo(example.heading().startsWith("Good"));

    Matcher name = PUBLIC_CLASS.matcher(source);
    Files.writeString(folder.resolve((name.find() ? name.group(1) : "Example") + ".java"), source);
    Result result = new Linter().lint(Request.of(List.of(folder)));

    assertThat(result.failures()).as("%s", example).isEmpty();
    assertThat(result.findings().stream().map(found -> at(found.rule(), found.place().line())))
        .as("%s", example)
        .containsExactlyElementsOf(marked);
  }

  private static List<String> marked(RuleId rule, String source) {
    List<String> marked = new ArrayList<>();
    List<String> lines = source.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).endsWith("// expect: " + rule.id())) {
        marked.add(at(rule, i + 1));
      }
    }
    return marked;
  }

  private static String at(RuleId rule, int line) {
    return rule.id() + " on line " + line;
  }
}
