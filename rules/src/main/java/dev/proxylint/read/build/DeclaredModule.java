package dev.proxylint.read.build;

import dev.proxylint.model.BuildModule;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A module, with the folders that its build names beside the conventional ones.
 *
 * @param sources folders of main Java sources
 * @param tests folders of test sources and test resources
 * @param resources folders of main resources
 * @param outputs folders that the build writes
 */
public record DeclaredModule(
    BuildModule module,
    List<Path> sources,
    List<Path> tests,
    List<Path> resources,
    List<Path> outputs) {
  /** A module whose build file could not be read. */
  public static DeclaredModule unknown(Path directory) {
    BuildModule module =
        new BuildModule(directory, nameOf(directory), Set.of(), List.of(), List.of(), false, null);
    return new DeclaredModule(module, List.of(), List.of(), List.of(), List.of());
  }

  /** The name of a module whose build gives none. */
  public static String nameOf(Path directory) {
    return Objects.requireNonNullElse(directory.getFileName(), directory).toString();
  }

  /** Whether a source set or configuration is for tests: "testFixtures" is, "latest" is not. */
  public static boolean isTestName(String name) {
    if (name.startsWith("test")) {
      return name.length() == 4 || name.equals("tests") || !Character.isLowerCase(name.charAt(4));
    }
    return name.contains("Test") || name.contains("-test") || name.contains("_test");
  }

  /** A path that a build file gives relative to a folder, or null if it is no path. */
  public static @Nullable Path resolve(Path folder, @Nullable String written) {
    try {
      return written == null || written.isEmpty()
          ? null
          : folder.resolve(written.replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      return null;
    }
  }
}
