package dev.proxylint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.api.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Code that does not compile, as an editor sees it all day, must not make a rule fail. */
class HalfWrittenCodeTest {
  /** Names, argument lists and statements. One is put in the place of another of its kind. */
  private static final List<Pattern> PARTS =
      List.of(
          Pattern.compile("\\b(?!public|private|class|void|return|new)[A-Za-z]\\w*"),
          Pattern.compile("(?<=\\()[^()]*(?=\\))"),
          Pattern.compile("(?m)^.*[;)]$"));

  @Test
  void noRuleFails(@TempDir Path scratch) throws IOException {
    for (Case one : CasesTest.selected()) {
      Random random = new Random(one.name().hashCode());
      Request request = one.writeTo(scratch.resolve(one.name())).withFixes(true).withVerbose(true);
      List<String> files =
          one.files().keySet().stream().filter(name -> name.endsWith(".java")).toList();
      Linter linter = new Linter();
      for (Pattern part : PARTS) {
        String file = files.get(random.nextInt(files.size()));
        String text = muddled(one.files().get(file), part, random);
        Request edited = request.withTexts(Map.of(request.paths().get(0).resolve(file), text));

        assertThat(linter.lint(edited).failures())
            .as("%s with this %s:%n%s", one.name(), file, text)
            .isEmpty();
      }
    }
  }

  private static String muddled(String text, Pattern part, Random random) {
    int body = text.indexOf('\n', Math.max(0, text.lastIndexOf("import ")));
    List<MatchResult> parts = part.matcher(text).region(body, text.length()).results().toList();
    if (parts.isEmpty()) {
      return text;
    }
    MatchResult replaced = parts.get(random.nextInt(parts.size()));
    return text.substring(0, replaced.start())
        + parts.get(random.nextInt(parts.size())).group()
        + text.substring(replaced.end());
  }
}
