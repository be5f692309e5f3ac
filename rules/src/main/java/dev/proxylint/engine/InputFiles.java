package dev.proxylint.engine;

import dev.proxylint.api.Request;
import dev.proxylint.config.ConfigurationReader;
import dev.proxylint.model.BuildModule;
import dev.proxylint.model.Project;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The files on which the findings of a project depend. It errs on the side of listing too many. */
public final class InputFiles {
  private static final Pattern BUILD_FILE =
      Pattern.compile(".*(pom.*\\.xml|\\.(gradle|kts?|groovy|toml)|gradle\\.properties)");
  private static final List<String> BUILD_LOGIC =
      List.of("gradle", "buildSrc/src", "src/main/groovy", "src/main/kotlin");

  /** Deep enough for any package, and an end to a loop of links. */
  private static final int DEPTH = 16;

  private InputFiles() {}

  public static List<Path> of(Project project, Request request) {
    Set<Path> files = new TreeSet<>();
    project.javaFiles().forEach(file -> files.add(file.path()));
    project.xmlFiles().forEach(file -> files.add(file.path()));
    project.settings().forEach(file -> files.add(file.path()));
    project.problems().forEach(problem -> files.add(problem.site().file()));
    for (BuildModule module : project.modules()) {
      Path directory = module.directory();
      BUILD_LOGIC.forEach(name -> addBuildFiles(directory.resolve(name), DEPTH, files));
      addBuildFiles(directory, 1, files);
      for (Path folder = directory; folder != null; folder = folder.getParent()) {
        files.add(folder.resolve(ConfigurationReader.FILE_NAME));
      }
    }
    if (request.configFile() != null) {
      files.add(request.configFile());
    }
    files.removeIf(file -> file.endsWith(ConfigurationReader.FILE_NAME) && !Files.exists(file));
    return List.copyOf(files);
  }

  private static void addBuildFiles(Path folder, int depth, Set<Path> files) {
    File[] entries = depth == 0 ? null : folder.toFile().listFiles();
    for (File entry : entries == null ? new File[0] : entries) {
      if (entry.isDirectory()) {
        addBuildFiles(entry.toPath(), depth - 1, files);
      } else if (BUILD_FILE.matcher(entry.getName()).matches()) {
        files.add(entry.toPath());
      }
    }
  }
}
