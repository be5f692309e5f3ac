package dev.proxylint.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.api.RuleId;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SuppressionTest {
  private static final String BLOCK = "\"\"\"";

  @Test
  void keepsIndentationAndLineEnd() {
    assertThat(suppress("{\r\n\t a();\r\n}", 1))
        .contains("{\r\n\t // proxylint:ignore LeakedThis\r\n\t a();\r\n}");
    assertThat(suppress("{\ra(); }", 1)).contains("{\r// proxylint:ignore LeakedThis\ra(); }");
    assertThat(suppress("a();", 0)).contains("// proxylint:ignore LeakedThis\na();");
  }

  @Test
  void neverWritesIntoATextBlockOrComment() {
    String query = "a(" + BLOCK + "\n  \\" + BLOCK + "\n  " + BLOCK + ", this);";
    assertThat(suppress(query, 2)).contains(query + " // proxylint:ignore LeakedThis");
    assertThat(suppress("/* x\n */ a();", 1))
        .contains("/* x\n */ a(); // proxylint:ignore LeakedThis");
    assertThat(suppress("a(" + BLOCK + "\n" + BLOCK + ", this, " + BLOCK + "\n" + BLOCK + ");", 1))
        .isEmpty();
  }

  @Test
  void isNotMisledByMarkersInLiteralsAndComments() {
    String before = "b(\"/*\", '\"', \"\\\\\"); // " + BLOCK + "\n";
    assertThat(suppress(before + "a();", 1))
        .contains(before + "// proxylint:ignore LeakedThis\na();");
  }

  private static Optional<String> suppress(String text, int line) {
    return Suppression.of(RuleId.LEAKED_THIS, text, line)
        .map(edit -> new Lines(text).replace(edit.getRange(), edit.getNewText()));
  }
}
