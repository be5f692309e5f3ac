package dev.proxylint.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proxylint.api.LintException;
import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.config.Configuration.ContainerChoice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationReaderTest {
  private static final String FULL =
      """
      version: 1
      rules:
        SplitTransaction: off
        SelfInvokedCache: error
      exclude:
        - "**/größe/**"
      baseline: config/accepted.json
      annotations:
        com.acme.Audited: custom
      calls:
        write: [com.acme.Store#put*, com.acme.Store#remove]
      containers:
        - name: spring-boot
          version: 2.10
        - {name: spring, path: legacy, weaving: true}
      """;

  @TempDir Path folder;

  @Test
  void readsEveryKey() throws IOException {
    Files.createDirectory(folder.resolve("legacy"));
    Configuration read = load(FULL);
    assertThat(read.off()).containsExactly(RuleId.SPLIT_TRANSACTION);
    assertThat(read.severities()).isEqualTo(Map.of(RuleId.SELF_INVOKED_CACHE, Severity.ERROR));
    assertThat(read.baseline()).isEqualTo(folder.resolve("config/accepted.json"));
    assertThat(read.advice()).isEqualTo(Map.of("com.acme.Audited", "custom"));
    assertThat(read.calls())
        .isEqualTo(Map.of("write", List.of("com.acme.Store#put*", "com.acme.Store#remove")));
    assertThat(read.containers())
        .containsExactly(
            new ContainerChoice(folder, "spring-boot", "2.10", false),
            new ContainerChoice(folder.resolve("legacy"), "spring", null, true));
  }

  @Test
  void readsTheExampleOfTheManual() throws IOException {
    Files.createDirectory(folder.resolve("legacy"));
    String page = Files.readString(Path.of("../docs/configuration.md"));
    Configuration read = load(page.split("```(yaml)?", -1)[1]);
    assertThat(read.off()).isNotEmpty();
    assertThat(read.containers()).isNotEmpty();
  }

  @Test
  void takesTheNearestFileUpwardsUnlessOneIsNamed() throws IOException {
    Path start = Files.createDirectories(folder.resolve("module/src"));
    assertThat(ConfigurationReader.load(null, start, Map.of())).isSameAs(Configuration.DEFAULT);
    Path outer = Files.writeString(folder.resolve("proxylint.yml"), "rules: {LeakedThis: off}");
    Files.writeString(folder.resolve("module/proxylint.yml"), "rules: {ScopeMismatch: off}");
    assertThat(ConfigurationReader.load(null, start, Map.of()).off())
        .containsExactly(RuleId.SCOPE_MISMATCH);
    assertThat(ConfigurationReader.load(outer, start, Map.of()).off())
        .containsExactly(RuleId.LEAKED_THIS);
    assertThatThrownBy(() -> ConfigurationReader.load(folder.resolve("none.yml"), start, Map.of()))
        .hasMessageContainingAll("none.yml", "does not exist");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "# nothing\n", "---\n", "rules:\nexclude:\n"})
  void anEmptyFileChangesNothing(String text) {
    assertThat(load(text).off()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void readsFilesAsPeopleSaveThem(String charset, boolean marked) throws IOException {
    Files.createDirectory(folder.resolve("legacy"));
    for (String lineEnd : List.of("\r\n", "\r")) {
      String text = (marked ? "\uFEFF" : "") + FULL.replace("\n", lineEnd);
      Files.write(folder.resolve("proxylint.yml"), text.getBytes(charset));
      assertThat(ConfigurationReader.load(null, folder, Map.of())).isEqualTo(load(FULL));
    }
  }

  @Test
  void anEmojiMayStandAtAnyOffset() {
    for (int padding = 1015; padding < 1030; padding++) {
      assertThat(load("#" + " ".repeat(padding) + "😀\nrules: {LeakedThis: off}").off()).hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          excludes: [a]                          | 1: unknown key 'excludes'; did you mean 'exclude'?
          rules:~  SelfInvokedTransation: off    | 2: unknown rule 'SelfInvokedTransation'; did you mean 'SelfInvokedTransaction'?
          rules:~  self-invoked-cache: off       | did you mean 'SelfInvokedCache'?
          rules:~  LeakedThis: warn              | 2: unknown severity 'warn'; did you mean 'warning'?
          rules:~  LeakedThis: false             | use one of error, warning, info, off
          rules:~  LeakedThis:                   | 2: the severity is missing
          rules: [LeakedThis]                    | 1: expected keys with values
          rules: {}~rules: {}                    | 2: 'rules' is given twice
          future: 1~version: 2                   | 2: version 2 needs a newer proxylint
          exclude:~  - **/generated              | 2: not valid YAML
          exclude: [*.java]                      | put a pattern that starts with * in quotes
          exclude: ["{a,b}"]                     | the only wildcards are
          annotations: {Audited: custom}         | not a qualified name
          annotations: {a.B: cahce}              | did you mean 'cache'?
          calls: {write: a.Store.put}            | not a call such as
          containers: [springboot]               | did you mean 'spring-boot'?
          containers: [{version: 3}]             | needs a 'name'
          containers: {name: cdi, path: nowhere} | there is no folder
          containers: {name: cdi, version: new}  | not a version
          rules: {}~---~rules: {}                | 2: not valid YAML
          """)
  void namesFileLineAndCause(String text, String complaint) {
    assertThatThrownBy(() -> load(text.replace('~', '\n')))
        .isInstanceOf(LintException.class)
        .hasMessageStartingWith(folder.resolve("proxylint.yml") + ":")
        .hasMessageContaining(complaint);
  }

  @ParameterizedTest
  @CsvSource({
    "legacy, legacy/A.java, true",
    "legacy, a/legacy/b/A.java, true",
    "legacy/, a/legacy/A.java, true",
    "legacy, legacy2/A.java, false",
    "/legacy, a/legacy/A.java, false",
    "./legacy, legacy/A.java, true",
    "a/b, x/a/b/A.java, false",
    "a\\b, a/b/A.java, true",
    "**/generated/**, generated/A.java, true",
    "a/**/A.java, a/A.java, true",
    "a/*.java, a/b/A.java, false",
    "*Dto.java, a/OrderDto.java, true",
    "v?, v2/A.java, true",
    "a;!a/keep, a/keep/A.java, false",
    "a;!a/keep, a/other/A.java, true"
  })
  void excludesInTheMannerOfGit(String patterns, String path, boolean excluded) {
    Configuration read = load("exclude: ['" + patterns.replace(";", "', '") + "']");
    assertThat(read.excluded().test(folder.resolve(path))).isEqualTo(excluded);
  }

  @Test
  void refusesEndlessNestingAndRecursion() {
    assertThatThrownBy(() -> load("exclude: " + "[".repeat(200_000)))
        .isInstanceOf(LintException.class);
    assertThatThrownBy(() -> load("exclude: &a [*a]")).isInstanceOf(LintException.class);
  }

  @Test
  void aMutatedFileIsReadOrRefusedInOneLine() throws IOException {
    Files.createDirectory(folder.resolve("legacy"));
    Path file = folder.resolve("proxylint.yml");
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 3000; round++) {
      Files.write(file, Mutations.of(FULL, random));
      try {
        ConfigurationReader.load(null, folder, Map.of()).excluded().test(file);
      } catch (LintException e) {
        assertThat(e.getMessage()).startsWith(file + ":").hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 2999);
  }

  private Configuration load(String text) {
    return ConfigurationReader.load(null, folder, Map.of(folder.resolve("proxylint.yml"), text));
  }
}
