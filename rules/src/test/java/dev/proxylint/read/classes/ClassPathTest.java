package dev.proxylint.read.classes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.model.Code;
import dev.proxylint.model.MethodDecl;
import dev.proxylint.model.Problem;
import dev.proxylint.model.Site;
import dev.proxylint.model.TypeDecl;
import dev.proxylint.model.TypeParameter;
import dev.proxylint.model.TypeRef;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassPathTest {
  private final List<Problem> problems = new ArrayList<>();

  @TempDir Path folder;

  @Retention(RetentionPolicy.RUNTIME)
  @interface Mark {
    String name() default "none";

    ElementType kind();

    Class<?>[] types();
  }

  @Mark(kind = ElementType.TYPE, types = Map.Entry.class)
  abstract static class Store<T extends Number> extends Thread implements Comparable<List<T>> {
    static final String NAME = "store";

    abstract <E extends Exception> T[] load(List<? extends T> keys, int... more) throws E;

    private void hidden() {}
  }

  @Test
  void readsSignaturesAnnotationsAndConstants() throws IOException {
    TypeDecl store = find("a.B", jar("a.jar", bytesOf(Store.class)));

    assertThat(store.typeParameters())
        .containsExactly(new TypeParameter("T", TypeRef.of("java.lang.Number")));
    assertThat(store.supertypes())
        .extracting(TypeRef::name)
        .containsExactly("java.lang.Thread", "java.lang.Comparable");
    assertThat(store.fields().get(0).initializer())
        .isEqualTo(new Code.Literal("java.lang.String", "store"));
    assertThat(store.annotations().get(0).values())
        .containsEntry("kind", new Code.Name(null, "TYPE"))
        .containsEntry(
            "types",
            new Code.Operation(
                Code.Operation.ARRAY,
                List.of(new Code.ClassLiteral(TypeRef.of("java.util.Map.Entry")))));
    assertThat(store.methods()).extracting(MethodDecl::name).containsExactly("<init>", "load");
    MethodDecl load = store.methods().get(1);
    assertThat(load.returns()).isEqualTo(TypeRef.of("T").array());
    assertThat(load.parameters())
        .extracting(each -> each.type().simpleName())
        .containsExactly("List", "int[]");
    assertThat(load.varargs()).isTrue();
    assertThat(load.thrown()).containsExactly(TypeRef.of("E"));
  }

  @Test
  void readsDefaultsOfAClassFromAFutureJava() throws IOException {
    byte[] bytes = bytesOf(Mark.class);
    bytes[7] = 120;

    assertThat(find("a.B", jar("a.jar", bytes)).methods().get(0).body().get())
        .isEqualTo(new Code.Literal("java.lang.String", "none"));
  }

  @Test
  void theFirstEntryWinsAndMissingOnesArePassedOver() throws IOException {
    Path classes = folder.resolve("classes");
    Files.write(
        Files.createDirectories(classes.resolve("a")).resolve("B.class"), bytesOf(Mark.class));
    Path jar = jar("a.jar", bytesOf(Store.class));

    assertThat(find("a.B", folder.resolve("missing.jar"), classes, jar).name()).isEqualTo("Mark");
    assertThat(find("a.B", jar, classes).name()).isEqualTo("Store");
    assertThat(find("a.C", jar, classes)).isNull();
    assertThat(problems).isEmpty();
  }

  @Test
  void aDamagedClassIsReportedAndTheNextEntryIsTried() throws IOException {
    Path damaged = jar("damaged.jar", Arrays.copyOf(bytesOf(Store.class), 100));

    assertThat(find("a.B", damaged, jar("a.jar", bytesOf(Store.class)))).isNotNull();
    assertThat(problems)
        .containsExactly(new Problem(Site.startOf(damaged), "a/B.class in it is damaged"));
  }

  @Test
  void noDamageEscapesAsAnException() throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < 400; i++) {
      Path jar =
          jar("a.jar", i % 2 == 0 ? damage(bytesOf(Store.class), random) : bytesOf(Store.class));
      if (i % 2 == 1) {
        Files.write(jar, damage(Files.readAllBytes(jar), random));
      }
      find("a.B", jar);
    }

    assertThat(problems)
        .hasSizeGreaterThan(40)
        .allMatch(each -> each.site().file().endsWith("a.jar"));
  }

  private static byte[] damage(byte[] bytes, Random random) {
    for (int count = 0; count < 3; count++) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }

  private TypeDecl find(String name, Path... entries) throws IOException {
    try (ClassPath classPath = new ClassPath(List.of(entries), problems::add)) {
      return classPath.find(name);
    }
  }

  private Path jar(String name, byte[] content) throws IOException {
    try (var out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      ZipEntry entry = new ZipEntry("a/B.class");
      entry.setTime(0);
      out.putNextEntry(entry);
      out.write(content);
    }
    return folder.resolve(name);
  }

  private static byte[] bytesOf(Class<?> type) throws IOException {
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return in.readAllBytes();
    }
  }
}
