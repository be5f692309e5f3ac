package dev.proxylint.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Place;
import dev.proxylint.api.Related;
import dev.proxylint.api.Related.Role;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextReportTest {
  @TempDir Path folder;

  @Test
  void framesFindingsAfterTheInfoLines() throws IOException {
    Path orders =
        Files.writeString(
            folder.resolve("Orders.java"), "class Orders {\n  audit(order);\n  @Transactional\n");
    Path web = Files.writeString(folder.resolve("Web.java"), "orders.place();\n");
    Result result =
        Samples.result(
            Samples.finding(
                RuleId.SELF_INVOKED_TRANSACTION,
                new Place(orders, 2, 3, 5),
                "audit() gets none",
                "1",
                new Related(new Place(web, 1, 8, 5), "starts here", Role.ENTRY),
                new Related(new Place(orders, 3, 3, 14), "asks for one", Role.CAUSE),
                new Related(
                    new Place(folder.resolve("Gone.java"), 9, 1, 1), "writes", Role.EFFECT)),
            Samples.finding(RuleId.SPLIT_TRANSACTION, new Place(web, 1, 1, 6), "two commits", "2"));
    assertThat(text(result, false))
        .isEqualTo(
            """
            info[SplitTransaction]: Web.java:1:1: two commits

            error[SelfInvokedTransaction]: audit() gets none
              --> Orders.java:2:3
             2 |   audit(order);
               |   ^^^^^ called on `this`
              ::: Web.java:1:8
             1 | orders.place();
               |        ----- starts here
              ::: Orders.java:3:3
             3 |   @Transactional
               |   -------------- asks for one
              ::: Gone.java:9:1
               | writes
               = it joins
               = fix: move it

            1 error, 1 info in 3 files
            """);
    assertThat(text(result, true)).contains("\033[1;31m");
    assertThat(text(result, true).replaceAll("\033\\[[0-9;]*m", "")).isEqualTo(text(result, false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "GBK", "Shift_JIS"})
  void marksTheRightCellsAfterTabsAndWideCharacters(String name) throws IOException {
    Charset charset = Charset.forName(name);
    Path file = folder.resolve("A.java");
    Files.writeString(
        file, (name.startsWith("UTF") ? "\uFEFF" : "") + "a\rb\r\n\t/*日本*/ run();", charset);
    Finding finding = Samples.finding(RuleId.LEAKED_THIS, new Place(file, 3, 9, 3), "m", "1");
    Result result = new Result(List.of(finding), 1, List.of(), List.of(), Map.of(file, charset));
    assertThat(text(result, false))
        .contains(" 3 |     /*日本*/ run();\n   |              ^^^ called");
  }

  @Test
  void cutsAVeryLongLineAroundTheMark() throws IOException {
    Path file =
        Files.writeString(folder.resolve("A.java"), "x".repeat(9000) + "run" + "y".repeat(9000));
    String text =
        text(
            Samples.result(
                Samples.finding(RuleId.LEAKED_THIS, new Place(file, 1, 9001, 3), "m", "1")),
            false);
    List<String> lines = text.lines().toList();
    assertThat(lines.get(2)).hasSizeLessThan(300);
    assertThat(lines.get(3).indexOf("^^^")).isEqualTo(lines.get(2).indexOf("run"));
  }

  @Test
  void aFailedRunDoesNotLookClean() throws IOException {
    assertThat(text(new Result(List.of(), 1, List.of("a rule failed"), List.of(), Map.of()), false))
        .isEqualTo("No findings in 1 file; incomplete: 1 internal failure\n");
  }

  private String text(Result result, boolean colour) throws IOException {
    StringWriter out = new StringWriter();
    Format.TEXT.write(new Report(result, folder, null, colour), out);
    return out.toString();
  }
}
