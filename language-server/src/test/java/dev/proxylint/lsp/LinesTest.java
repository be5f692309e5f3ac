package dev.proxylint.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;

class LinesTest {
  @Test
  void countsUtf16UnitsAndAllThreeLineEnds() {
    Lines lines = new Lines("\na\r\nb\r😀c\n");
    assertThat(lines.replace(range(3, 2, 3, 3), "X")).isEqualTo("\na\r\nb\r😀X\n");
    assertThat(lines.replace(range(0, 0, 2, 1), "")).isEqualTo("\r😀c\n");
  }

  @Test
  void aPositionPastTheEndMeansTheEnd() {
    Lines lines = new Lines("a\r\nb");
    assertThat(lines.replace(range(0, 9, 0, 9), "X")).isEqualTo("aX\r\nb");
    assertThat(lines.replace(range(1, 0, 7, 0), "X")).isEqualTo("a\r\nX");
  }

  @Test
  void linesAreFollowedBetweenSeveralChanges() {
    LineShift shift = new LineShift("a\nb\nc\nd\ne\n", "a\nnew\nnew\nb\nc changed\ne\n");
    assertThat(IntStream.range(0, 5).map(line -> shift.of(line).orElse(-1)))
        .containsExactly(0, 3, -1, -1, 5);
  }

  static Range range(int line, int column, int endLine, int endColumn) {
    return new Range(new Position(line, column), new Position(endLine, endColumn));
  }
}
