package dev.proxylint.checkstyle;

import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import dev.proxylint.api.LintException;
import dev.proxylint.api.Request;
import dev.proxylint.api.RuleId;
import dev.proxylint.config.RuleNames;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The properties of one module, checked. */
record Settings(Set<RuleId> rules, Inputs inputs, @Nullable Path baseline) {
  /** What decides the findings. Modules that agree on it share one run of the linter. */
  record Inputs(List<Path> roots, List<Path> classpath, @Nullable Path configFile) {
    Request request(List<Path> paths) {
      Request request = Request.of(paths).withRoots(roots).withClasspath(classpath);
      return configFile == null ? request : request.withConfigFile(configFile);
    }
  }

  /**
   * The properties as the user wrote them. Blank is unset, so that a variable can default to it.
   */
  static final class Draft {
    List<String> select = List.of();
    List<String> ignore = List.of();
    List<String> roots = List.of();
    String classpath = "";
    String configFile = "";
    String baseline = "";

    Settings check() throws CheckstyleException {
      try {
        Set<RuleId> rules = RuleNames.selection(select, ignore);
        List<Path> folders = paths(roots.stream());
        for (Path folder : folders) {
          if (!Files.isDirectory(folder)) {
            throw new LintException("roots: " + folder + " is not a folder");
          }
        }
        List<Path> jars =
            paths(Stream.of(classpath.split(File.pathSeparator))).stream()
                .filter(Files::exists)
                .toList();
        return new Settings(rules, new Inputs(folders, jars, path(configFile)), path(baseline));
      } catch (LintException e) {
        throw new CheckstyleException("proxylint: " + e.getMessage());
      }
    }

    private static @Nullable Path path(String name) {
      return paths(Stream.of(name)).stream().findFirst().orElse(null);
    }

    private static List<Path> paths(Stream<String> names) {
      return names
          .filter(name -> !name.isBlank())
          .map(name -> Path.of(name.strip()).toAbsolutePath().normalize())
          .toList();
    }
  }
}
