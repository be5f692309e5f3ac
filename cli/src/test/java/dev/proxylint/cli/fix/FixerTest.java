package dev.proxylint.cli.fix;

import static dev.proxylint.api.RuleId.LEAKED_THIS;
import static dev.proxylint.api.RuleId.UNREADABLE_SOURCE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Fix;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.cli.WordLinter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixerTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeSource() throws IOException {
    file = Files.writeString(folder.resolve("My Orders.java"), "bad();\n");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true,é😀",
    "UTF-8,false,é",
    "UTF-16LE,true,😀",
    "UTF-16BE,true,é",
    "windows-1252,false,€",
    "GBK,false,中文",
    "Shift_JIS,false,表示"
  })
  void keepsEncodingMarkAndLineEnds(Charset charset, boolean marked, String word)
      throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = (marked ? "\uFEFF" : "") + "bad(); /*" + word + "*/ bad();" + end + "\tbad();";
      Files.writeString(file, text, charset);
      plan(new WordLinter(file, charset).finding(LEAKED_THIS, "bad", "self\n.good")).save();
      assertThat(file)
          .hasBinaryContent(text.replace("bad", "self" + end + ".good").getBytes(charset));
    }
  }

  @Test
  void anOverlappingFixWaitsForTheNextPass() throws IOException {
    Files.writeString(file, "abc");
    FixPlan plan = plan(linter("ab", "Ab").finding(LEAKED_THIS, "bc", "bC"));
    assertThat(file).hasContent("abc");
    plan.save();
    assertThat(file).hasContent("AbC");
    assertThat(plan.summary()).isEqualTo("2 fixes to 1 file");
  }

  @Test
  void fixesThatShareAnEditMakeItOnceEvenInAnotherFile() throws IOException {
    Files.writeString(file, "bad(); bad();");
    Path base = Files.writeString(folder.resolve("Base.java"), "class Base {}");
    Fix.Edit field = new Fix.Edit(base, 1, 13, 1, 13, "Base self;");
    plan(linter("bad", "self.good").andThen(result -> withEdit(result, field))).save();
    assertThat(file).hasContent("self.good(); self.good();");
    assertThat(base).hasContent("class Base {Base self;}");
  }

  @Test
  void anEditOutsideTheTextRefusesTheWholeFix() {
    FixPlan plan =
        plan(
            linter("bad", "good")
                .andThen(result -> withEdit(result, new Fix.Edit(file, 9, 1, 9, 1, "x"))));
    plan.save();
    assertThat(plan.refusals()).singleElement().asString().contains("outside the text");
    assertThat(file).hasContent("bad();\n");
  }

  @Test
  void aFileSavedDuringAnyLintLosesNothing() throws IOException {
    for (int saveAfter = 1; saveAfter <= 3; saveAfter++) {
      Files.writeString(file, "bad();\n");
      AtomicInteger lintsLeft = new AtomicInteger(saveAfter);
      FixPlan plan =
          plan(
              linter("bad", "good")
                  .andThen(
                      result -> {
                        if (lintsLeft.decrementAndGet() == 0) {
                          userSaves("new(); bad();\n");
                        }
                        return result;
                      }));
      if (saveAfter == 1) {
        plan.save();
        assertThat(file).hasContent("new(); good();\n");
      } else {
        assertThatThrownBy(plan::save).hasMessageContaining("changed since it was read");
        assertThat(file).hasContent("new(); bad();\n");
      }
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Path real = file;
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rwxrw----"));
    file = Files.createSymbolicLink(folder.resolve("Link.java"), real);
    plan(linter("bad", "good")).save();
    assertThat(file).isSymbolicLink();
    assertThat(real).hasContent("good();\n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rwxrw----");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void refusesWhatTheEncodingWouldDamage() throws IOException {
    Files.writeString(file, "bad(); // ÿ", ISO_8859_1);
    assertThat(plan(linter("bad", "good")).refusals())
        .singleElement()
        .asString()
        .contains("would not survive");
    assertThat(plan(new WordLinter(file, ISO_8859_1).finding(LEAKED_THIS, "bad", "好")).refusals())
        .singleElement()
        .asString()
        .contains("ISO-8859-1 does not have");
  }

  @Test
  void givesUpOnFixesThatBreakTheFileOrNeverEnd() {
    assertThatThrownBy(() -> plan(linter("bad", "((").finding(UNREADABLE_SOURCE, "\\(\\(", "")))
        .hasMessageContaining("would not parse");
    assertThatThrownBy(() -> plan(linter("bad", "bad "))).hasMessageContaining("do not settle");
  }

  @Test
  void thePatchKeepsBytesAndLineEnds() throws IOException {
    Files.writeString(file, "// é\r\nbad();", ISO_8859_1);
    byte[] patch =
        plan(new WordLinter(file, ISO_8859_1).finding(LEAKED_THIS, "bad", "good")).patch(folder);
    assertThat(new String(patch, ISO_8859_1))
        .isEqualTo(
            """
            --- a/My Orders.java\t
            +++ b/My Orders.java\t
            @@ -1,2 +1,2 @@
             // é\r
            -bad();
            \\ No newline at end of file
            +good();
            \\ No newline at end of file
            """);
  }

  private WordLinter linter(String pattern, String replacement) {
    return new WordLinter(file, UTF_8).finding(LEAKED_THIS, pattern, replacement);
  }

  private FixPlan plan(Function<Request, Result> linter) {
    return new Fixer(linter).plan(Request.of(List.of(folder)));
  }

  private void userSaves(String text) {
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Result withEdit(Result result, Fix.Edit edit) {
    List<Finding> findings = new ArrayList<>();
    for (Finding old : result.findings()) {
      Fix fix = new Fix("mend", List.of(old.fixes().get(0).edits().get(0), edit));
      findings.add(
          new Finding(
              old.rule(),
              old.severity(),
              old.place(),
              "",
              "",
              List.of(),
              List.of(),
              "",
              "",
              List.of(),
              List.of(fix)));
    }
    return new Result(findings, 1, List.of(), List.of(), result.encodings());
  }
}
