package dev.proxylint.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.api.RuleId;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;

/** What is inside the shaded jars, and that the manual shows nothing untested. */
class ShippedFilesIT {
  private static final int STRING_CONSTANT = 8;

  @ParameterizedTest
  @ValueSource(strings = {"spotbugs-plugin", "checkstyle-checks"})
  void librariesAreRelocatedAndTheEnginesStringsAreNot(String module) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Checkout.jar(module))) {
      List<Path> classes = new Folder(jar.getPath("/")).files(".class");
      assertThat(classes)
          .map(Path::toString)
          .contains("/dev/proxylint/shaded/javaparser/JavaParser.class")
          .allMatch(name -> name.matches("/(dev/proxylint|org/aspectj/lang)/.*"));
      for (Path file : classes) {
        if (file.startsWith("/dev/proxylint") && !file.startsWith("/dev/proxylint/shaded")) {
          assertThat(strings(file))
              .as("%s", file)
              .noneMatch(text -> text.matches(".*proxylint.shaded.*"));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"spotbugs-plugin", "checkstyle-checks"})
  void eachBundledLibraryHasItsNotice(String module) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(Checkout.jar(module))) {
      Folder jar = new Folder(zip.getPath("/"));
      String notices = jar.read("META-INF/proxylint/THIRD-PARTY.txt").toLowerCase(Locale.ROOT);
      try (Stream<Path> libraries = Files.list(jar.path("dev/proxylint/shaded"))) {
        assertThat(libraries.map(library -> library.getFileName().toString()))
            .isNotEmpty()
            .allMatch(notices::contains);
      }
      assertThat(notices).contains("atlassian", "apache license", "version 2.0");
      assertThat(jar.read("licenses/LICENSE-BSD-3-CLAUSE.txt")).contains("INRIA");
      assertThat(jar.read("LICENSE-AspectJ.adoc")).contains("EPL-2.0");
      assertThat(jar.read("licenses/LICENSE-EPL-2.0.txt")).contains("Eclipse Public License");
    }
  }

  @Test
  void eachRuleHasABugPatternAndNoneIsAPrefixOfAnother() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Checkout.jar("spotbugs-plugin"))) {
      List<String> types = matches("BugPattern type=\"(\\w+)", jar.getPath("findbugs.xml"));
      assertThat(types)
          .containsAll(Stream.of(RuleId.values()).map(SpotBugs::pattern).toList())
          .isEqualTo(matches("BugPattern type=\"(\\w+)", jar.getPath("messages.xml")))
          .isEqualTo(matches("BugPattern (\\w+)", jar.getPath("bugrank.txt")))
          .allMatch(type -> types.stream().filter(other -> other.startsWith(type)).count() == 1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"spotbugs", "checkstyle", "maven", "gradle", "ci"})
  void aTestTakesEverySnippetOfThePage(String page) {
    String tests =
        new Folder(Checkout.ROOT.resolve("host-tests/src/test/java"))
            .files(".java").stream().map(Checkout::read).collect(Collectors.joining());
    assertThat(matches("(?m)^(.*)\n```\\w", Checkout.ROOT.resolve("docs/" + page + ".md")))
        .isNotEmpty()
        .map(line -> line.replaceFirst("<!-- tested: (.*) -->", "$1"))
        .allMatch(name -> tests.contains("snippet(\"%s\", \"%s\")".formatted(page, name)));
  }

  private static List<String> matches(String pattern, Path file) {
    return Pattern.compile(pattern)
        .matcher(Checkout.read(file))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static List<String> strings(Path classFile) throws IOException {
    ClassReader reader = new ClassReader(Files.readAllBytes(classFile));
    List<String> strings = new ArrayList<>();
    for (int item = 1; item < reader.getItemCount(); item++) {
      int offset = reader.getItem(item);
      if (offset > 0 && reader.readByte(offset - 1) == STRING_CONSTANT) {
        strings.add(reader.readUTF8(offset, new char[reader.getMaxStringLength()]));
      }
    }
    return strings;
  }
}
