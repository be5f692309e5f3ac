package dev.proxylint.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.proxylint.Linter;
import dev.proxylint.api.Finding;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkTest {
  @TempDir Path folder;

  @Test
  void aGeneratedProjectHoldsThePlantedBugsAndNoOthers() throws IOException {
    Output output = new Output(folder);
    int bugs = new SpringProject(output).write(50_000);

    assertThat(output.javaLines()).isBetween(50_000L, 51_000L);
    assertFound(bugs);
  }

  @Test
  void aGeneratedClassHoldsThePlantedBugsAndNoOthers() throws IOException {
    assertFound(LargeClass.write(new Output(folder), 1_001));
  }

  @Test
  void aGeneratorOverwritesNothing() throws IOException {
    Files.writeString(folder.resolve("pom.xml"), "mine");

    assertThatIOException().isThrownBy(() -> new Output(folder)).withMessageContaining("not empty");
  }

  @Test
  void theTableGivesMediansAndRatios() {
    Table table = new Table();
    for (double wall : new double[] {9, 1, 2}) {
      table.add(Contender.PROXYLINT, new Measurement(0, wall, 3, wall * 100));
      table.add(Contender.FLOOR, new Measurement(0, 4, 8, Double.NaN));
    }

    assertThat(table.markdown().replaceAll(" +", " "))
        .contains("| proxylint | 2.00 | 1.00-9.00 | 3.00 | 200 | 0.50 | - |")
        .contains("| Parse floor | 4.00 | 4.00-4.00 | 8.00 | - | 1.00 | - |");
  }

  private void assertFound(int bugs) {
    Result result = new Linter().lint(Request.of(List.of(folder)));

    assertThat(result.failures()).isEmpty();
    assertThat(result.findings())
        .extracting(Finding::rule)
        .hasSize(bugs)
        .containsOnly(RuleId.SELF_INVOKED_TRANSACTION);
  }
}
