package dev.proxylint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What generated code holds is analysed, and what is past a limit is refused, in 512 MB. */
class LargeInputTest {
  @TempDir Path folder;

  @Test
  void generatedCodeIsAnalysed() throws Exception {
    Map<String, String> bodies = new TreeMap<>();
    bodies.put(
        "Concatenation", "String s = \"a\"" + " + \"b\" + this".repeat(3_000) + " + audit();");
    bodies.put("Arithmetic", "int i = 0" + " + 1 - 2 * 3".repeat(3_000) + " + audit();");
    bodies.put("Chain", "new StringBuilder()" + ".append(1)".repeat(3_000) + ".append(audit());");
    bodies.put(
        "OwnChain", "this" + ".me()".repeat(3_000) + "; audit(); } OwnChain me() { return this;");
    bodies.put("Ladder", "if (a()) { b(); } else ".repeat(3_000) + "audit();");
    bodies.put("Ternaries", "int i = " + "a() ? 1 : ".repeat(3_000) + "audit();");
    bodies.put(
        "Cases", "switch (a()) {" + "case 1: b(); break;".repeat(3_000) + "default: audit(); }");
    bodies.put(
        "Aliases", "var a0 = this;" + numbered(3_000, "var a%2$s = a%1$s;") + "a3000.audit();");
    bodies.put("Table", "int[] a = {" + "1, ".repeat(20_000) + "audit()};");
    bodies.put("Parentheses", "int i = " + nested("(", "audit()", ")", 490) + ";");
    bodies.put("Arguments", nested("Math.abs(", "audit()", ")", 490) + ";");
    bodies.put(
        "Tries", nested("try {", "audit();", "} catch (Error e) { throw e; } finally {}", 400));
    bodies.put("Lambdas", nested("java.util.List.of(1).forEach(x -> {", "audit();", "});", 100));
    bodies.put(
        "Anonymous", nested("f(new Thread() { public void run() {", "", "} });", 100) + "audit();");
    bodies.put(
        "Methods",
        "audit(); "
            + numbered(
                70_000,
                "}\n public int getProperty%1$s(int index) {\n return values[index + %2$s];\n"));
    bodies.put("Switches", nested("f(switch (a) { default: ", "audit();", "yield 1; });", 100));
    bodies.put(
        "Fields", "audit(); }" + numbered(150_000, "static final int F%1$s = %2$s;\n") + "{");
    Sample sample = new Sample(folder);
    List<String> expected = new ArrayList<>();
    for (var body : bodies.entrySet()) {
      String text = Sample.beanThatRuns(body.getKey(), body.getValue());
      sample.write(body.getKey() + ".java", text);
      expected.add(Sample.at("SelfInvokedTransaction", body.getKey() + ".java", text, "audit"));
    }

    assertThat(Files.size(folder.resolve("Methods.java"))).isGreaterThan(5_000_000);
    assertThat(Files.size(folder.resolve("Fields.java"))).isGreaterThan(5_000_000);
    assertThat(lintIn512Megabytes()).containsExactlyElementsOf(expected);
  }

  @Test
  void whatIsPastALimitIsRefused() throws Exception {
    Sample sample = new Sample(folder);
    String witness = sample.writeWitness();
    try (var huge = new RandomAccessFile(sample.write("A.java", "class A {}").toFile(), "rw")) {
      huge.setLength(100 << 20);
    }
    List<String> bodies =
        List.of(
            "int i = " + nested("(", "1", ")", 200_000) + ";",
            nested("List<", "A", ">", 200_000) + " list;",
            "Object o = " + "(A) ".repeat(200_000) + "a;",
            "int[] a = {" + "1,".repeat(5_000_000) + "};",
            "boolean b = " + "!".repeat(10_000_000) + "a;");
    for (int i = 0; i < bodies.size(); i++) {
      sample.write("B" + i + ".java", Sample.beanThatRuns("B" + i, bodies.get(i)));
    }

    assertThat(lintIn512Megabytes())
        .containsExactly(
            "A.java could not be read: it has 100 MB, and the limit is 16 MB",
            "B0.java could not be read: brackets are nested more than 500 deep",
            "B1.java could not be read: type arguments or casts are nested more than 500 deep",
            "B2.java could not be read: type arguments or casts are nested more than 500 deep",
            "B3.java could not be read: this declaration is too large to parse in this heap; raise it with -Xmx",
            "B4.java could not be read: this declaration is too large to parse in this heap; raise it with -Xmx",
            witness);
  }

  /** The other process. Prints the cause of each refusal, and the place of each other finding. */
  public static void main(String[] arguments) {
    Result result = new Sample(Path.of(arguments[0])).lint();
    List<String> places = Sample.places(result);
    for (int i = 0; i < places.size(); i++) {
      Finding finding = result.findings().get(i);
      System.out.println(
          finding.rule() == RuleId.UNREADABLE_SOURCE ? finding.message() : places.get(i));
    }
  }

  private List<String> lintIn512Megabytes() throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                LargeInputTest.class.getName(),
                folder.toString())
            .redirectOutput(output.toFile())
            .redirectError(folder.resolve("errors.txt").toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the run ends").isTrue();
      assertThat(process.exitValue()).as(Files.readString(folder.resolve("errors.txt"))).isZero();
      return Files.readAllLines(output);
    } finally {
      process.destroyForcibly();
    }
  }

  private static String nested(String open, String middle, String close, int depth) {
    return open.repeat(depth) + middle + close.repeat(depth);
  }

  private static String numbered(int count, String format) {
    return IntStream.range(0, count)
        .mapToObj(i -> format.formatted(i, i + 1))
        .collect(Collectors.joining());
  }
}
