package dev.proxylint.read.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.model.Code;
import dev.proxylint.model.JavaFile;
import dev.proxylint.model.JavaUnit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reader's short cuts lose nothing. A name that a word scan misses loses findings silently. */
class JavaReaderTest {
  /** {@code -Dproxylint.sources=FOLDER} runs this on any other code. */
  @Test
  void agreesWithJavaParserOnWholeProjects() throws IOException {
    List<Path> files;
    try (Stream<Path> all =
        Files.walk(Path.of(System.getProperty("proxylint.sources", "src/main")))) {
      files = all.filter(Files::isRegularFile).filter(f -> f.toString().endsWith(".java")).toList();
    }
    List<String> differences = new ArrayList<>();
    for (Path file : files) {
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      new Agreement(file, text).differences().forEach(each -> differences.add(file + ": " + each));
    }
    assertThat(files).isNotEmpty();
    assertThat(differences).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f(new @A Foo(), new @A(b = 1) Bar<>(), new <T> Baz(), new a.@A Qux(), new a.b.C<D[]>());",
        "f(Box<List<T>>::new, Jar::<T>new, a < b ? Can<T>::new : null, int[]::new);",
        "f(x::<T>one, super::two, A.this::three, x :: /* c */ four, this.<T>five());",
        "Object o = a ? b : // see:x\n new Foo();",
        "switch (a) { case 1: new Foo(); default: bar(); }",
        "nfX(); $Foo.g(); _Bar.h();",
        "outer().new Inner(); a.new Other<T>() { void m() { n(); } };",
        "assert ok() : why();",
        "if (record\n instanceof Foo f) g(); else h(); do i(); while (j());",
        "int i = switch (o) { case R(A a, var b) when ok(a) -> one(); default -> { yield two(); } };",
        "switch (o) { case Foo record when ok(record) -> a(); case null, default -> b(); }",
        "try (var _ = open(); r) { a(); } catch (A | B _) { b(); } finally { c(); }",
        "record R(int a) implements I { R { check(a); } } interface J extends K<L> { void m(); }",
        "class L<@A({1}) T extends B<T>> extends C<T> implements a.D { L() { a.super(b()); } }",
        "f(\"\"\"\n  a \"b\" \\\"\"\" // \\\n  /* } \\s\n  \"\"\", g('\"', '\\'', \"\\\\\"), h());",
        "f(a - -b, a + +b, i-- > 0, a ? .5 : 1., 0x1e + 2, 1e-3f, a >>> 2, a >>= 1, g());",
        "l: for (int i = a(), j[] = {b()}; c(); d()) for (var x : e()) synchronized (f()) { g(); }",
        "größe(); 订单.保存(new 𝒳()); /* 😀 */ f(\"😀\t\u2028\", g());",
        "\tf();\r\n\t\tg();\rh();\n\fi();",
        "Object o = (A & B) () -> f(), p = new int[g()][], q = new A[] {h()};"
      })
  void agreesOnStatements(String statements) {
    assertAgreement("class A { void m() { " + statements + " } }");
    assertAgreement("class A { { " + statements + " } Runnable r = () -> {" + statements + "}; }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "enum E implements I { A(new B(), c()), D { void m() { n(); } }, ; E(int i) { o(); } }",
        "enum E { A { void m() { n(); } } }",
        "@interface A { int[] a() default {1}; B b() default @B(c = {}); class C { void m() {} } }",
        "record R<T>(@A({1}) T t) implements I { R { a(); } R() { this(b()); } void m() { c(); } }",
        "sealed interface I permits A {} non-sealed class A implements I { void m() { n(); } }",
        "class A { @a.B(c = D.class) A() throws E { f(); } int[] m()[] { return g(); } }",
        "class A { A(int i) { check(i); this.i = i; super(i); done(); } }",
        "class A { B b = new B() { void m() { n(); } }, c = d(); static { e(); } ; void f() {} };",
        "class A { void m(@B A this, String @C ... rest) { n(); } }",
        "package a . b; import static c.D.*; import module java.base; ; class A { void m() {} }",
        "import a.B; int count = first(); void main() { IO.println(count); } class C { void m() {} }"
      })
  void agreesOnDeclarations(String text) {
    assertAgreement(text);
  }

  @Test
  void readsLocalEnumsWhichJavaParserRefuses() {
    Agreement agreement =
        new Agreement(
            Path.of("A.java"),
            """
            class A { void m() {
            @B strictfp enum E implements @C({1}) I { X(one()) { void n() { enum F {}
            two(); } } }
            three(); } }
            """);

    assertThat(agreement.differences()).isEmpty();
    assertThat(agreement.read())
        .contains("call one 2:45", "method n 2:59", "call two 3:1", "call three 4:1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f(x -> { a(x); # b(); });",
        "f(new B() { int i = a(); void m() { # } });",
        "o = new B() {{ # }};",
        "f(switch (a) { case 1 -> { # yield b(); } default -> c(); });"
      })
  void agreesWhereBlocksAreCutOut(String level) {
    String body = "#";
    for (int depth = 0; depth < 8; depth++) {
      body = body.replace("#", "\n" + level);
    }
    assertAgreement("class A { void m() {" + body.replace("#", "last();") + "} }");
  }

  @ParameterizedTest
  @ValueSource(strings = {"class A {", "interface A {", "enum A { B;", "record A() {"})
  void agreesWhereAClassIsParsedInPieces(String head) {
    String members = "static int a = b(); static void m() { n(); }\n".repeat(1_500);

    assertAgreement(head + members + "class C {" + members + "}" + members + "}");
  }

  @Test
  void refusesJustWhatJavaParserRefuses() throws IOException {
    Random random = new Random(1);
    List<String> differences = new ArrayList<>();
    int refused = 0;
    for (String name :
        List.of(
            "projects/lists-that-look-alike",
            "spring-transactions/failures-collected-in-a-lambda")) {
      Path file = Path.of("src/test/resources/cases", name + ".txt");
      String whole = Files.readString(file);
      Tokens tokens = new Tokens(file, whole.substring(whole.lastIndexOf("package app;")));
      for (int round = 0; round < Integer.getInteger("proxylint.rounds", 500); round++) {
        int at = random.nextInt(tokens.count());
        String other = tokens.text(random.nextInt(tokens.count()));
        String put = List.of("", other, other + " " + tokens.text(at)).get(random.nextInt(3));
        String text = tokens.source();
        Agreement agreement =
            new Agreement(
                file,
                text.substring(0, tokens.start(at))
                    + " "
                    + put
                    + " "
                    + text.substring(tokens.end(at)));
        refused += agreement.compared() ? 0 : 1;
        if (agreement.compared()
            == agreement.differences().stream().anyMatch(each -> each.startsWith("unreadable"))) {
          differences.add(tokens.site(tokens.start(at)) + ": " + tokens.text(at) + " -> " + put);
        }
      }
    }

    assertThat(refused).isPositive();
    assertThat(differences).isEmpty();
  }

  @Test
  void stringsHaveTheirValue() {
    String text =
        "class A { String a = \"\\\\n\\t\\101\\u0042\", b = \"\"\"\r\n  c\\\r\n  \"d\"\r\n  e\"\"\"; }";
    JavaUnit unit = JavaReader.scan(new JavaFile(Path.of("A"), Path.of(""), 0), () -> text).unit();

    assertThat(unit.types().get(0).fields())
        .extracting(field -> ((Code.Literal) field.initializer()).value())
        .containsExactly("\\n\tAB", "c\"d\"\ne");
  }

  private static void assertAgreement(String text) {
    Agreement agreement = new Agreement(Path.of("A.java"), text);

    assertThat(agreement.differences()).isEmpty();
    assertThat(agreement.compared()).isTrue();
    assertThat(agreement.read()).isNotEmpty();
  }
}
