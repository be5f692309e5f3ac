package dev.proxylint.spotbugs;

import dev.proxylint.api.LintException;
import edu.umd.cs.findbugs.Project;
import edu.umd.cs.findbugs.SystemProperties;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where the sources of the analysed classes are. The working folder plays no part: each launcher
 * starts SpotBugs in a different one.
 */
record SourceRoots(List<Path> paths) {
  static final String PROPERTY = "proxylint.sources";

  private static final List<String> MODULE_SIGNS =
      List.of("src/main/java", "pom.xml", "build.gradle", "build.gradle.kts");

  private static final Pattern TEST_SET = Pattern.compile("test([A-Z]\\w*)?|\\w+Test");
  private static final Set<String> LANGUAGES = Set.of("java", "kotlin", "groovy", "resources");

  static SourceRoots of(Project project) {
    String named = SystemProperties.getProperty(PROPERTY, "");
    if (!named.isBlank()) {
      return new SourceRoots(
          Stream.of(named.split(File.pathSeparator))
              .filter(name -> !name.isBlank())
              .map(SourceRoots::required)
              .toList());
    }
    List<Path> listed =
        existing(project.getSourceDirList()).stream()
            .filter(path -> Files.isDirectory(path) || path.toString().endsWith(".java"))
            .toList();
    if (!listed.isEmpty()) {
      return new SourceRoots(listed);
    }
    // The Maven plugin passes no source folders unless it is told to.
    return new SourceRoots(
        existing(project.getFileList()).stream()
            .flatMap(classes -> moduleAbove(classes).stream())
            .distinct()
            .toList());
  }

  static List<Path> existing(List<String> names) {
    return names.stream()
        .filter(name -> new File(name).exists())
        .map(SourceRoots::absolute)
        .toList();
  }

  /** Gradle gives each set of tests a run of its own, and the linter lints whatever is named. */
  List<Path> withoutTests() {
    return paths.stream().filter(path -> !isInTestSet(path)).toList();
  }

  private static boolean isInTestSet(Path path) {
    for (int i = path.getNameCount() - 2; i >= 0; i--) {
      if (path.getName(i).toString().equals("src")) {
        return TEST_SET.matcher(path.getName(i + 1).toString()).matches()
            && i + 2 < path.getNameCount()
            && LANGUAGES.contains(path.getName(i + 2).toString());
      }
    }
    return false;
  }

  boolean hold(Path file) {
    return paths.stream().anyMatch(file::startsWith);
  }

  boolean holdAny(Predicate<Path> wanted) {
    AtomicBoolean found = new AtomicBoolean();
    SimpleFileVisitor<Path> search =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            found.set(wanted.test(file));
            return found.get() ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            return FileVisitResult.CONTINUE;
          }
        };
    for (Path root : paths) {
      try {
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
      } catch (IOException e) {
        throw new LintException(root + ": cannot list the sources: " + e.getMessage(), e);
      }
      if (found.get()) {
        return true;
      }
    }
    return false;
  }

  private static Optional<Path> moduleAbove(Path classes) {
    for (Path folder = classes; folder != null; folder = folder.getParent()) {
      if (MODULE_SIGNS.stream().map(folder::resolve).anyMatch(Files::exists)) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  private static Path required(String name) {
    if (!new File(name).exists()) {
      throw new LintException(PROPERTY + " names " + name + ", which does not exist");
    }
    return absolute(name);
  }

  private static Path absolute(String name) {
    return Path.of(name).toAbsolutePath().normalize();
  }
}
