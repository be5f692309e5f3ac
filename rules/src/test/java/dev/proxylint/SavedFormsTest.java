package dev.proxylint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file is saved, its finding is the same and stands at the right line and column. */
class SavedFormsTest {
  private static final String RULE = "SelfInvokedTransaction";
  private static final String FILE = "Orders.java";
  private static final String PLAIN = orders("audit();");

  private Sample sample;

  @BeforeEach
  void createFolder(@TempDir Path folder) {
    sample = new Sample(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, größe😀",
    "UTF-8, true, größe😀",
    "UTF-16LE, true, 订单😀",
    "UTF-16BE, true, 订单😀",
    "UTF-16LE, false, größe",
    "UTF-16BE, false, größe",
    "UTF-32LE, true, größe",
    "windows-1252, false, “größe” – 5 €",
    // The second byte of 誠 in GBK, and of 表 in Shift JIS, is a backslash.
    "GBK, false, 保存订单并记录日志誠",
    "Shift_JIS, false, 注文を保存する表"
  })
  void encodings(Charset charset, boolean marked, String words) throws IOException {
    String text = orders("/* " + words + " */ String s = \"" + words + "\"; audit();");
    sample.write(FILE, ((marked ? "\uFEFF" : "") + text).getBytes(charset));

    assertFound(text, "audit");
  }

  @Test
  void aByteOrderMarkTakesNoColumn() throws IOException {
    String text = PLAIN.replace('\n', ' ');
    sample.write(FILE, "\uFEFF" + text);

    assertFound(text, "audit");
  }

  @Test
  void theEncodingThatTheBuildDeclares() throws IOException {
    String text = orders("String 주문 = \"주문\"; audit();");
    sample.write("src/main/java/" + FILE, text.getBytes("EUC-KR"));
    sample.write(
        "pom.xml",
        """
        <project><artifactId>a</artifactId><properties>
        <project.build.sourceEncoding>EUC-KR</project.build.sourceEncoding></properties></project>
        """);

    assertFound(text, "audit");
    assertThat(sample.lint().encodings()).containsValue(Charset.forName("EUC-KR"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\n\r", "\r\r\n", " \t\n\f\t", "\n\n"})
  void lineEndsAndBlanks(String lineEnd) throws IOException {
    String text = orders("// one\n/* two\n*/ f(\"\"\"\n three\\\n \"\"\");\taudit();");

    assertSavedAndFound(text.replace("\n", lineEnd) + "\u001a", "audit");
  }

  @Test
  void anyOneCharacterMayBeAnEscape() throws IOException {
    String text =
        "package a;\n"
            + orders(
                "/* c */ f(\"\"\"\n\\t\"\"\", \"\\\"\", '\\'', x -> y >>= 1); // d\nthis.audit();");
    int call = text.lastIndexOf("audit");
    List<String> expected = new ArrayList<>();
    for (int at = 0; at < text.length(); at++) {
      // The backslash of an escape cannot follow another: the two would make one escape sequence.
      if (at == 0 || text.charAt(at - 1) != '\\') {
        String plain = text.replace("Orders", "Ord" + (100 + at));
        String escaped =
            plain.substring(0, at) + escape(plain.substring(at, at + 1)) + plain.substring(at + 1);
        String file = "Ord" + (100 + at) + ".java";
        sample.write(file, escaped);
        expected.add(
            Sample.at(RULE, file, escaped, escaped.substring(at < call ? call + 5 : call)));
      }
    }

    assertThat(Sample.places(sample.lint())).containsExactlyElementsOf(expected);
  }

  @Test
  void everyCharacterMayBeAnEscape() throws IOException {
    String text = escape(PLAIN);

    assertSavedAndFound(text, escape("audit"));
    assertThat(sample.lint().findings().get(0).place().length()).isEqualTo(30);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"prüfen", "审计", "проверка", "𝒜udit", "$_€", "record", "when", "to", "open"})
  void namesOfMethods(String name) throws IOException {
    assertSavedAndFound(PLAIN.replace("audit", name), name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Aufträge", "订单", "orders", "_Orders", "$Orders"})
  void namesOfClassesThatAreBeansByAMethodElsewhere(String name) throws IOException {
    sample.write(
        "Beans.java",
        """
        import org.springframework.context.annotation.*;
        @Configuration class Beans { @Bean %s create() { return new %s(); } }
        """
            .formatted(name, name));

    assertSavedAndFound(PLAIN.replace("@Service", "").replace("Orders", name), "audit");
  }

  @Test
  void wildcardImports() throws IOException {
    assertSavedAndFound(PLAIN.replaceAll("\\.[A-Z]\\w+;", ".*;"), "audit");
  }

  @ParameterizedTest
  @ValueSource(strings = {".", " . ", "\n  ./* */"})
  void qualifiedAnnotations(String dot) throws IOException {
    String home = "org.springframework.transaction.annotation.".replace(".", dot);
    String text =
        PLAIN
            .replace(Sample.IMPORTS, "")
            .replace("@Service", "@ org.springframework.stereotype.Service()")
            .replace("@Transactional", "@" + home + "Transactional")
            .replace("Propagation.", home + "Propagation.");

    assertSavedAndFound(text, "audit");
  }

  @Test
  void anAnnotationAmongTheModifiers() throws IOException {
    assertSavedAndFound(PLAIN.replaceAll("(@Transactional\\(.*\\)) public", "public $1"), "audit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int var = 0, record = 1, yield = 2, sealed = 3, permits = 4, module = 5, _ = 6; audit();",
        "java.util.List.of(1).forEach((var x) -> audit());",
        "int i = switch (1) { case 1, 2 -> 0; default -> { yield audit(); } };",
        "int i = switch (1) { default: yield (audit()); };",
        "int i = switch (1) { default: yield -1; }, j = switch (1) { default: yield ++i; }; audit();",
        "String s = \"\"\"\n  \"quoted\" \\\"\"\" \\s\n  \"\"\" + audit();",
        "enum Kind { A(1) { void m() {} }, B(2); Kind(int i) {} void m() {} } audit();",
        "switch (1) { case 1: enum Kind { A } audit(); }",
        "record Pair<T>(T a, int... b) { Pair {} } interface Local { static void m() {} } audit();",
        "abstract class Local { static int i; enum Kind { A } } final class Other {} audit();",
        "Object o = 1; if (o instanceof final Integer i && i > 0) audit();",
        "switch ((Object) 1) { case R(R(var a, _), int _) when a > 0 -> audit(); case null, default -> {} }",
        "switch ((Object) 1) { case A _, B _ -> audit(); case int i when i > 0 -> {} default -> {} }",
        "try (var _ = open()) { for (var _ : all()) f(_ -> 0, (_, _) -> 1); } finally { audit(); }",
        "class Local { int i; Local(int i) { if (i < 0) throw new Error(); this.i = i; super(); } } audit();"
      })
  void statementsOfJava8To25(String statements) throws IOException {
    assertSavedAndFound(orders(statements), "audit");
  }

  @Test
  void declarationsOfJava8To25() throws IOException {
    sample.write(
        "module-info.java",
        "@Deprecated open module a.b { requires transitive c; provides d.E with f.G; }");
    sample.write("package-info.java", "/** Nothing. */ @Deprecated package a; import b.C;");
    sample.write(
        "Main.java",
        "/// Markdown\nimport module java.base;\nint i = 1;\nvoid main() { IO.println(i); }");
    sample.write(
        "Shape.java",
        "sealed interface Shape permits A, B {} record A() implements Shape {} non-sealed class B implements Shape {};");
    sample.write("Empty.java", "// class Empty {}");

    assertSavedAndFound("import module java.base;\nimport module spring.tx;\n" + PLAIN, "audit");
  }

  @Test
  void aBeanInACompactSourceFile() throws IOException {
    assertSavedAndFound(PLAIN.replace("public class", "static class") + "void main() {}", "audit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"my shop (copy) #1 100%", "Bestellübersicht", "src/main/java/build/target"})
  void folders(String name) throws IOException {
    assumeTrue(Charset.forName(System.getProperty("native.encoding")).newEncoder().canEncode(name));
    sample.write(name + "/" + FILE, PLAIN);

    assertFound(PLAIN, "audit");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndLoops() throws IOException {
    Path elsewhere = sample.write("elsewhere/" + FILE, PLAIN).getParent();
    sample = new Sample(Files.createDirectory(sample.folder().resolve("project")));
    Files.createSymbolicLink(sample.folder().resolve("linked"), elsewhere);
    Files.createSymbolicLink(sample.folder().resolve("twice"), elsewhere);
    Files.createSymbolicLink(elsewhere.resolve("back"), sample.folder());

    assertFound(PLAIN, "audit");
  }

  /** Once with few files, which are read in full, and once with many, which are not. */
  private void assertFound(String text, String word) throws IOException {
    String expected = Sample.at(RULE, FILE, text, word);
    assertThat(Sample.places(sample.lint())).containsExactly(expected);
    sample.pad();
    assertThat(Sample.places(sample.lint())).containsExactly(expected);
  }

  private void assertSavedAndFound(String text, String word) throws IOException {
    sample.write(FILE, text);
    assertFound(text, word);
  }

  private static String orders(String statements) {
    return Sample.beanThatRuns("Orders", statements);
  }

  private static String escape(String text) {
    return text.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining());
  }
}
