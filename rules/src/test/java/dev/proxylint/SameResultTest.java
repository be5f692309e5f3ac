package dev.proxylint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.engine.Workspace;
import dev.proxylint.model.JavaFile;
import dev.proxylint.model.Project;
import dev.proxylint.model.XmlFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** How a run is done changes nothing in its result: not a place, a word or a fingerprint. */
class SameResultTest {
  @TempDir Path scratch;

  /** A run on one file takes everything in it; a run on many picks from the word index. */
  @TestFactory
  Stream<DynamicTest> skippingAndThreads() throws IOException {
    return CaseProperty.forOneCaseIn(
        1,
        scratch,
        (one, request, random) -> {
          Path project = request.paths().get(0);
          new Sample(CaseProperty.javaFiles(one, request).keySet().iterator().next().getParent())
              .pad();
          Result whole = new Linter().lint(request.withThreads(1));
          assertThat(new Linter().lint(request.withThreads(8))).isEqualTo(whole);

          Linter linter = new Linter();
          Set<Finding> union = new HashSet<>();
          for (Path file : judged(request)) {
            Request single = request.withPaths(List.of(file)).withRoots(List.of(project));
            union.addAll(linter.lint(single).findings());
          }
          assertThat(union).containsExactlyInAnyOrderElementsOf(whole.findings());
        });
  }

  @TestFactory
  Stream<DynamicTest> aReusedLinter() throws IOException {
    Linter reused = new Linter();
    return CaseProperty.forOneCaseIn(
        7,
        scratch,
        (one, request, random) -> {
          Map<Path, String> files = CaseProperty.javaFiles(one, request);
          Path file = List.copyOf(files.keySet()).get(random.nextInt(files.size()));
          Result before = reused.lint(request);
          Request unsaved =
              request
                  .withDiskUnchanged(true)
                  .withTexts(Map.of(file, JavaMutations.of(files.get(file), random)));
          assertThat(reused.lint(unsaved)).isEqualTo(new Linter().lint(unsaved));

          Files.writeString(file, JavaMutations.of(files.get(file), random));
          assertThat(reused.lint(request)).isEqualTo(new Linter().lint(request));

          Files.writeString(file, files.get(file));
          assertThat(reused.lint(request)).isEqualTo(before);
        });
  }

  /** In Turkish, "I" and "i" are not each other's case; in Arabic, numbers have other digits. */
  @TestFactory
  Stream<DynamicTest> locales() throws IOException {
    return CaseProperty.forOneCaseIn(
        3,
        scratch,
        (one, request, random) -> {
          Result expected = new Linter().lint(request);
          Locale usual = Locale.getDefault();
          try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            assertThat(new Linter().lint(request)).isEqualTo(expected);
          } finally {
            Locale.setDefault(usual);
          }
        });
  }

  /** A file that the walk skips is read when it is named, so those are left out. */
  private static List<Path> judged(Request request) {
    Project project = new Workspace().project(request);
    return Stream.concat(
            project.javaFiles().stream().map(JavaFile::path),
            project.xmlFiles().stream().map(XmlFile::path))
        .filter(file -> !file.getParent().endsWith("padding"))
        .toList();
  }
}
