package dev.proxylint.read.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.proxylint.model.BuildModule;
import dev.proxylint.model.Project;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged files give problems: no exception, no hang, and nothing on standard error. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutatedFilesTest extends OnDisk {
  private static final int ROUNDS = Integer.getInteger("mutations", 150);
  private static final List<String> PIECES =
      List.of(
          "<",
          ">",
          "&",
          "\"",
          "'",
          "{",
          "}",
          "(",
          ")",
          "[",
          "]",
          "${",
          "$",
          "\\",
          "\n",
          "\r",
          "\t",
          "\0",
          ":",
          ",",
          "=",
          "*a",
          "&a ",
          "<!--",
          "<![CDATA[",
          "<!DOCTYPE a [",
          "/*",
          "/",
          "..",
          "😀",
          "\\u",
          "if ",
          "else ",
          "new ",
          "by ",
          "- ",
          "? ",
          "%",
          "!",
          "@",
          "+");
  private static final Map<String, String> SAMPLES =
      new TreeMap<>(
          Map.of(
              "m/pom.xml",
                  """
              <?xml version="1.0" encoding="UTF-8"?>
              <project><parent><groupId>g</groupId><artifactId>m</artifactId><relativePath>.</relativePath></parent>
              <artifactId>m</artifactId><modules><module>a</module></modules><properties><v>${w}</v><w>1</w></properties>
              <dependencies><dependency><groupId>x</groupId><artifactId>y</artifactId><version>${v}</version></dependency></dependencies>
              <build><sourceDirectory>${basedir}/code</sourceDirectory></build></project>
              """,
              "settings.gradle",
                  """
              pluginManagement { plugins { id 'p' version '1' } }
              include ':a', "b:c"
              includeBuild('logic')
              project(':a').projectDir = new File(rootDir, 'a')
              project(':b').name = 'd'
              versionCatalogs { create("more") { from(files("gradle/libs.versions.toml")) } }
              """,
              "build.gradle",
                  """
              buildscript { ext { v = '1' }; dependencies { classpath "x:plugin:$v" } }
              ext.all = [a: 'x:a:1', b: ['x:b:' + v]]
              subprojects.findAll { it.name != 'b' }.each { apply from: rootProject.file('build.gradle') }
              configure(subprojects) { if (name == 'a') apply plugin: 'p' else { compileJava.options.encoding = 'GBK' } }
              configurations { api.extendsFrom(own) }
              dependencyManagement { dependencies { dependencySet('x:1') { entry 'y' } } }
              dependencies { api all.b, project(path: ':a'); add('api', [group: 'x', name: 'c']) }
              sourceSets { test { java.srcDirs = ['t'] } }
              """,
              "a/build.gradle.kts",
                  """
              plugins { alias(libs.plugins.p); id("q") version "1" apply false }
              val v: String by extra { "1" }
              val all = mapOf("a" to "x:a:${v}")
              dependencies { api(platform(projects.b.c)); api(libs.bundles.all); if (v) api(all["a"] ?: "") }
              """,
              "gradle/libs.versions.toml",
                  """
              [versions]
              v = { strictly = "1" }
              [libraries]
              a-b = { module = "x:a", version.ref = "v" }
              [bundles]
              all = ["a-b"]
              [plugins]
              p = "p:1"
              """,
              "context.xml",
                  """
              <?xml version="1.0"?><!DOCTYPE beans [<!ENTITY e "x">]>
              <beans xmlns:p="urn:a/p"><!-- c --><bean p:a="&e;">&#65;<![CDATA[x]]></bean></beans>
              """,
              "application.yml",
                  """
              %YAML 1.1
              ---
              a: &a {b: [1, "\\u00e9"], c: @v@}
              d:
                <<: *a
                e: !!str |2
                    text
                ? f
                : - {{ g }}
              """,
              "application.properties", "a=1\\\n 2\n#---\nb:\\u00e9\n",
              "lombok.config", "a += b\nclear a\nc = d\n"));

  static Set<String> files() {
    return SAMPLES.keySet();
  }

  @BeforeEach
  void writeSamples() {
    SAMPLES.forEach(this::write);
    java("a/src/main/java|a/A.java");
  }

  @ParameterizedTest
  @MethodSource("files")
  void restOfTheProjectIsStillRead(String file) {
    assertThat(problems()).isEmpty();
    PrintStream standardError = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      Random random = new Random(file.hashCode());
      ProjectReader reader = new ProjectReader();
      for (int round = 0; round < ROUNDS; round++) {
        String text = mutated(SAMPLES.get(file), random);
        assertThatCode(() -> check(reader, file, text)).as(() -> text).doesNotThrowAnyException();
        assertThat(printed.toString(StandardCharsets.UTF_8)).as(() -> text).isEmpty();
      }
    } finally {
      System.setErr(standardError);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(",
        "{",
        "new ",
        "file ",
        "if (a) ",
        "else ",
        "a = [a, a]\n",
        "a = \"$a$a\"\n",
        "apply from: 'build.gradle'\n"
      })
  void longRepetitionsInAScriptEnd(String piece) {
    check(
        new ProjectReader(),
        "build.gradle",
        "a = 'x'\nb = " + piece.repeat(20_000) + "\n" + piece.repeat(20_000));
  }

  private void check(ProjectReader reader, String file, String text) {
    Project project = reader.reread(inputs(Map.of(root.resolve(file), text)));
    assertThat(project.problems())
        .allMatch(problem -> problem.site().line() > 0 && !problem.cause().isBlank());
    assertThat(project.javaFiles()).hasSize(1);
    assertThat(project.modules())
        .extracting(BuildModule::directory)
        .contains(project.javaFiles().get(0).module());
  }

  private static String mutated(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
      int start = random.nextInt(text.length());
      int end = Math.min(text.length(), start + 1 + random.nextInt(12));
      switch (random.nextInt(7)) {
        case 0 -> text.setLength(start);
        case 1, 2 -> text.delete(start, end);
        case 3 -> text.insert(random.nextInt(text.length()), text.substring(start, end));
        default -> text.insert(start, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }
}
