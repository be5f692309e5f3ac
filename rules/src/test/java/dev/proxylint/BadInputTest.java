package dev.proxylint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A bad file is reported with place and cause, and the file beside it is still analysed. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BadInputTest {
  private Sample sample;
  private String witness;

  @BeforeEach
  void writeWitness(@TempDir Path folder) throws IOException {
    sample = new Sample(folder);
    witness = sample.writeWitness();
  }

  static Stream<Arguments> damage() {
    return Stream.of(
        arguments(
            "class A {\n<<<<<<< HEAD\nint a;\n=======\nint b;\n>>>>>>> x\n}",
            "2:1",
            "merge conflict"),
        arguments("class A { void m() {\n=======\n} }", "2:1", "syntax error at '=='"),
        arguments("class A {\n  void m() {\n", "2:12", "ends before this '{' is closed"),
        arguments("class A {\n  /* cut", "2:3", "ends inside this comment"),
        arguments("class A { String s = \"cut\n; }", "1:22", "never closed"),
        arguments("class A { String s = \"\"\"\ncut", "1:22", "never closed"),
        arguments("class A { void m() { f(; } }", "1:23", "not closed before a '}'"),
        arguments("class A {}\n}", "2:1", "closes nothing"),
        arguments("class A {\n  int i = ;\n}", "2:11", "syntax error at ';'"),
        arguments("class A { void m() {\n  int i = 1 2;\n} }", "2:13", "syntax error at '2'"),
        arguments("class A { void m() {\n  int # = 1;\n} }", "2:7", "not valid Java"),
        arguments("import a.B\nclass A {}", "2:1", "syntax error at 'class'"),
        arguments("<html><body>404</body></html>", "1:7", "syntax error at"),
        arguments("\0\1\2\3\0\4\5\6\7", "1:1", "binary"));
  }

  @ParameterizedTest
  @MethodSource
  void damage(String text, String place, String cause) throws IOException {
    sample.write("A.java", text);
    Result result = sample.lint();

    assertThat(Sample.places(result)).containsExactly("UnreadableSource A.java:" + place, witness);
    assertThat(result.findings().get(0).message()).contains("A.java", cause);
  }

  @Test
  void aBadBodyLosesNoOtherMethod() throws IOException {
    sample.write("A.java", Sample.beanThatRuns("A", "audit(); }\nvoid bad() { int i = ;"));

    assertThat(Sample.places(sample.lint()))
        .containsExactly(
            "SelfInvokedTransaction A.java:8:1", "UnreadableSource A.java:9:22", witness);
  }

  @Test
  void aFileCutShortAnywhereIsReported() throws IOException {
    String text = Sample.beanThatRuns("A", "f(\"a\", 'b'); /* c */").strip();
    List<String> cutFiles = new ArrayList<>();
    for (int length = 1; length < text.length(); length++) {
      String cut = text.substring(0, length);
      // After a whole import, what is left is a valid file.
      if (length > Sample.IMPORTS.length() || !cut.strip().endsWith(";")) {
        cutFiles.add(sample.write("A" + length + ".java", cut).getFileName().toString());
      }
    }
    Result result = sample.lint();

    assertThat(Sample.places(result)).endsWith(witness);
    assertThat(result.findings())
        .filteredOn(finding -> finding.rule() == RuleId.UNREADABLE_SOURCE)
        .extracting(finding -> finding.place().path().getFileName().toString())
        .containsExactlyInAnyOrderElementsOf(cutFiles);
  }

  @Test
  void randomBytesAreReported() throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      byte[] bytes = new byte[20 + random.nextInt(2_000)];
      random.nextBytes(bytes);
      sample.write("A" + i + ".java", bytes);
    }

    assertThat(Sample.places(sample.lint()))
        .hasSize(61)
        .filteredOn(place -> !place.startsWith("UnreadableSource"))
        .containsExactly(witness);
  }

  @Test
  void aFileWithoutPermissionIsReported() throws IOException {
    Path file = sample.write("A.java", "class A {}");
    file.toFile().setReadable(false, false);
    assumeFalse(Files.isReadable(file), "this user can read any file");

    assertThat(Sample.places(sample.lint()))
        .containsExactly("UnreadableSource A.java:1:1", witness);
  }

  @Test
  void aFileThatVanishesDuringTheRunIsReported() throws IOException {
    sample.write("A.java", "class A {}");
    Path file = sample.write("B.java", Sample.beanThatRuns("B", "audit();"));
    Request request =
        sample
            .request()
            .withThreads(1)
            .withProgress((stage, done, total) -> file.toFile().delete());

    assertThat(Sample.places(new Linter().lint(request)))
        .containsExactly("UnreadableSource B.java:1:1", witness);
  }

  @Test
  void aDamagedJarIsReported(@TempDir Path elsewhere) throws IOException {
    Path jar = Files.writeString(elsewhere.resolve("a.jar"), "PK\3\4 cut short");

    assertThat(Sample.places(new Linter().lint(sample.request().withClasspath(List.of(jar)))))
        .containsExactlyInAnyOrder("UnreadableSource a.jar:1:1", witness);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Service class A extends A { BODY }",
        "@Service class A extends B { BODY } class B extends C {} class C extends A { BODY }",
        "@Service class A implements I { BODY } interface I extends J {} interface J extends I { void m(); }",
        "@Service class A extends A.B { class B extends A.B.C {} BODY }",
        "@Service class A extends B.X { BODY } class B extends A.Y {}",
        "@Service class A<T extends T> { T t; BODY void g(T t) { t.m(); g(t.t); } }",
        "@Service class A<T extends U, U extends T> extends B<A<U, T>> { BODY <V extends V> V g(V v, T t) { return g(v, t).g(t); } } class B<X> extends A<X, B<X>> {}",
        "@Service class A<T> implements I<I<? super A<A<T>>>> { @Autowired I<? super A<T>> i; BODY } interface I<T> {}",
        "@X class A { @X BODY } @X @Service @Transactional @interface X {}",
        "@X class A { @Y BODY } @Y @interface X {} @X @Service @Transactional @interface Y {}",
        "@X(a = true) class A { BODY } @Service @Transactional @interface X { @AliasFor(\"b\") boolean a(); @AliasFor(\"a\") boolean b(); @AliasFor(annotation = X.class) boolean readOnly(); }",
        "@Service(A.P) @Scope(A.Q) class A { static final String P = A.Q + A.Q, Q = P + P; @Transactional(P) void g() { m(); } BODY }",
        "import static a.A.*; import static a.A.B; import static a.A.n; @Service class A extends B { BODY void g() { n(n); } }",
        "@Service class A { BODY void g() { var a = a.m(); A b = this, c = b; b = c; c = b; c.m(); Runnable r = () -> r.run(); r.run(); } }",
        "@Service class A { A a = b, b = a; A g() { return h(); } A h() { return g(); } BODY void i() { g().m(); a.m(); } }",
        "@Service class A { A() { this(1); } A(int i) { this(); m(); } BODY }",
        "@Service @Scope(\"prototype\") class A { @Autowired A a; @Autowired B b; BODY } @Service class B { @Autowired A a; }",
        "@Configuration @Import({A.class, B.class}) class A { @Bean A a(A a) { return b(); } @Bean A b() { return a(b()); } } @Import(A.class) class B {}",
        "@Aspect @Service class A { @Pointcut(\"q() && q()\") void p() {} @Pointcut(\"p() || !p()\") void q() {} @Before(\"p()\") void r() {} } @Service class B { BODY }",
        "@Service class A { BODY void g() { class L extends L { void m() { new L() { void n() { m(); } }; } } new L().m(); } }"
      })
  void cyclesEnd(String classes) throws IOException {
    sample.write(
        "a/A.java",
        """
        package a;
        import org.aspectj.lang.annotation.*;
        import org.springframework.beans.factory.annotation.*;
        import org.springframework.context.annotation.*;
        import org.springframework.core.annotation.*;
        """
            + Sample.IMPORTS
            + classes.replace(
                "BODY", "@Transactional public void m() { m(); super.m(); toString(); }"));

    assertThat(Sample.places(sample.lint()))
        .contains(witness)
        .noneMatch(place -> place.startsWith("Unreadable"));
    sample.pad();
    assertThat(Sample.places(sample.lint())).contains(witness);
  }
}
