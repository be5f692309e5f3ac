package dev.proxylint.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrisTest {
  @ParameterizedTest
  @CsvSource({
    "file:///a%20b/A.java, /a b/A.java",
    "file:///a b/[c]+d/A.java, /a b/[c]+d/A.java",
    "file:/a/../b/A.java, /b/A.java",
    "file://localhost/a/A.java, /a/A.java",
    "file:///100%/A.java, /100%/A.java",
    "file:///a/b/, /a/b"
  })
  void readsFileUrisHoweverTheyAreEscaped(String uri, String path) {
    assertThat(Uris.path(uri)).contains(Path.of(path));
  }

  @ParameterizedTest
  @ValueSource(strings = {"untitled:Untitled-1", "git:/a/A.java?ref", "jdt://x/A.class", "file:"})
  void otherUrisNameNoFile(String uri) {
    assertThat(Uris.path(uri)).isEmpty();
  }
}
