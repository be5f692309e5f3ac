package dev.proxylint.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.annotation.Propagation;

class GeneratorTest {
  @Test
  void aSeedAlwaysGivesTheSameProgram() {
    assertThat(Generator.sample(7)).isEqualTo(Generator.sample(7));
    assertThat(Generator.sample(7).types()).isNotEqualTo(Generator.sample(8).types());
  }

  @Test
  void aHundredProgramsUseEveryConstruct() {
    List<Sample> samples = LongStream.rangeClosed(1, 100).mapToObj(Generator::sample).toList();
    String text =
        samples.stream()
            .flatMap(sample -> sample.files().values().stream())
            .collect(Collectors.joining());
    for (Propagation propagation : Propagation.values()) {
      assertThat(text).contains("Propagation." + propagation + ")");
    }
    assertThat(text)
        .contains(")\n@Service public class", ")\npublic interface", ")\npublic abstract class")
        .contains("private void", "default void", "abstract void", "super.", ".this.", "this::")
        .contains(".forEach(", "executor.execute(", "runAsync(", "new Runnable()")
        .contains("template.executeWithoutResult(", "setPropagationBehavior(")
        .contains("@Lazy", ".getObject().", "theStock.");
  }
}
