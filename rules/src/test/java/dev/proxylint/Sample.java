package dev.proxylint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A folder with a bean that has one known bug, and whatever else a test puts beside it. */
record Sample(Path folder) {
  static final String IMPORTS =
      """
      import org.springframework.stereotype.Service;
      import org.springframework.transaction.annotation.Propagation;
      import org.springframework.transaction.annotation.Transactional;
      """;

  /** A bean with these members, and audit(), which it is a bug to call on {@code this}. */
  static String bean(String name, String members) {
    return IMPORTS
        + "@Service\npublic class "
        + name
        + " {\n  @Transactional(propagation = Propagation.REQUIRES_NEW) public int audit() { return 0; }\n"
        + members
        + "\n}\n";
  }

  /** A bean with a transactional method, whose body starts on line 8. */
  static String beanThatRuns(String name, String statements) {
    return bean(name, "  @Transactional public void place() {\n" + statements + "\n  }");
  }

  /** The finding that a test expects where a word stands in a text, by its last occurrence. */
  static String at(String rule, String file, String text, String word) {
    String before = text.substring(0, text.lastIndexOf(word)).replaceAll("\r\n?", "\n");
    int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
    return "%s %s:%s:%s".formatted(rule, file, line, before.length() - before.lastIndexOf('\n'));
  }

  /** Each finding as {@code Rule File.java:line:column}, from a run in which no rule failed. */
  static List<String> places(Result result) {
    assertThat(result.failures()).isEmpty();
    return result.findings().stream()
        .map(
            each ->
                "%s %s:%s:%s"
                    .formatted(
                        each.rule().id(),
                        each.place().path().getFileName(),
                        each.place().line(),
                        each.place().column()))
        .toList();
  }

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path write(String name, byte[] bytes) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  /** Writes a sound file, which sorts last, and returns the finding that it must give. */
  String writeWitness() throws IOException {
    write("Witness.java", beanThatRuns("Witness", "audit();"));
    return "SelfInvokedTransaction Witness.java:8:1";
  }

  /** Adds so many files that a run picks its subjects from the word index. */
  void pad() throws IOException {
    for (int i = 0; i < 40; i++) {
      write("padding/Padding" + i + ".java", "package padding; class Padding" + i + " {}");
    }
  }

  Request request() {
    return Request.of(List.of(folder));
  }

  Result lint() {
    return new Linter().lint(request());
  }
}
