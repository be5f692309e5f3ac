package dev.proxylint.checkstyle;

import com.puppycrawl.tools.checkstyle.api.FileText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file that Checkstyle handed in, placed in its project.
 *
 * @param path where the file belongs
 * @param module the folder that is linted in one run with it
 * @param unsaved its text, if Checkstyle read a temporary copy
 */
record AuditedFile(Path path, Path module, @Nullable String unsaved) {
  private static final List<String> BUILD_FILES =
      List.of("pom.xml", "build.gradle", "build.gradle.kts");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([^;\\s]+)\\s*;");

  /** Checkstyle-IDEA copies an unsaved file to {@code csi-NNN/<path from the project root>}. */
  private static final Pattern COPY_FOLDER = Pattern.compile("csi-\\p{XDigit}+");

  /** The map keeps, for each folder, the nearest one with a build file. */
  static AuditedFile of(FileText text, List<Path> roots, Map<Path, Optional<Path>> builds) {
    Path file = text.getFile().toPath().toAbsolutePath().normalize();
    Optional<Path> original = original(file, roots).filter(found -> !found.equals(file));
    Path path = original.orElse(file);
    return new AuditedFile(
        path,
        buildFolder(path.getParent(), builds).orElseGet(() -> sourceRoot(path, text)),
        original.isPresent() ? text.getFullText().toString() : null);
  }

  /** A root may be the project, a module or a source folder, so any tail of the path may fit. */
  private static Optional<Path> original(Path copy, List<Path> roots) {
    int count = copy.getNameCount();
    int start = count - 1;
    while (start > 0 && !COPY_FOLDER.matcher(copy.getName(start - 1).toString()).matches()) {
      start--;
    }
    if (start == 0) {
      return Optional.empty();
    }
    return Stream.iterate(start, from -> from < count, from -> from + 1)
        .flatMap(from -> roots.stream().map(root -> root.resolve(copy.subpath(from, count))))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private static Optional<Path> buildFolder(
      @Nullable Path folder, Map<Path, Optional<Path>> known) {
    if (folder == null) {
      return Optional.empty();
    }
    if (!known.containsKey(folder)) {
      boolean builds = BUILD_FILES.stream().map(folder::resolve).anyMatch(Files::isRegularFile);
      known.put(folder, builds ? Optional.of(folder) : buildFolder(folder.getParent(), known));
    }
    return known.getOrDefault(folder, Optional.empty());
  }

  private static Path sourceRoot(Path file, FileText text) {
    Path folder = Objects.requireNonNullElse(file.getParent(), file);
    Matcher declaration = PACKAGE.matcher(text.getFullText());
    String[] names = declaration.find() ? declaration.group(1).split("\\.") : new String[0];
    Path root = folder;
    for (int i = names.length - 1; i >= 0; i--) {
      Path parent = root.getParent();
      if (parent == null || !names[i].equals(String.valueOf(root.getFileName()))) {
        return folder;
      }
      root = parent;
    }
    return root;
  }
}
