package dev.proxylint.read.project;

import dev.proxylint.model.BuildModule;
import dev.proxylint.model.JavaFile;
import dev.proxylint.model.Problem;
import dev.proxylint.model.Project;
import dev.proxylint.model.SettingsFile;
import dev.proxylint.model.XmlElement;
import dev.proxylint.model.XmlFile;
import dev.proxylint.read.build.DeclaredModule;
import dev.proxylint.read.gradle.GradleBuilds;
import dev.proxylint.read.maven.MavenBuild;
import dev.proxylint.read.settings.Settings;
import dev.proxylint.read.text.FileCache;
import dev.proxylint.read.xml.ContainerXml;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads everything about a project but its Java sources, which it lists. It is kept between runs,
 * parses only what has changed, and serves one thread at a time.
 */
public final class ProjectReader {
  /**
   * What to read. All paths are absolute and normalised.
   *
   * @param named what the user named, which is read even where it would be skipped
   * @param texts unsaved texts, which replace what is on disk
   * @param resolved modules whose libraries a build tool knows
   * @param sourceRoots folders that are main source even under build output
   */
  public record Inputs(
      List<Path> roots,
      List<Path> named,
      boolean includeTests,
      Map<Path, String> texts,
      List<BuildModule> resolved,
      List<Path> sourceRoots) {}

  /**
   * A finished run.
   *
   * @param unsaved the unsaved texts that bear on the project
   */
  private record Run(Inputs inputs, Walk walk, Map<Path, String> unsaved, Project project) {}

  private final FileCache files = new FileCache();
  private @Nullable Run last;

  /** Walks the roots. */
  public Project read(Inputs inputs) {
    return assemble(inputs, new Walk(inputs), false);
  }

  /** Takes the disk to be as it was at the last run. */
  public Project reread(Inputs inputs) {
    Run run = last;
    if (run == null || !walksAlike(run.inputs, inputs)) {
      return read(inputs);
    }
    if (run.unsaved.equals(unsaved(inputs, run.walk))
        && run.inputs.resolved.equals(inputs.resolved)) {
      return run.project;
    }
    return assemble(inputs, run.walk, true);
  }

  private static boolean walksAlike(Inputs one, Inputs other) {
    return one.includeTests == other.includeTests
        && one.roots.equals(other.roots)
        && one.named.equals(other.named)
        && one.sourceRoots.equals(other.sourceRoots);
  }

  /** Of a Java file, all that matters here is that it exists. */
  private static Map<Path, String> unsaved(Inputs inputs, Walk walk) {
    Map<Path, String> texts = new HashMap<>();
    for (Map.Entry<Path, String> text : inputs.texts.entrySet()) {
      if (!text.getKey().toString().endsWith(".java")) {
        texts.put(text.getKey(), text.getValue());
      } else if (!walk.lists(text.getKey()) && !Files.exists(text.getKey())) {
        texts.put(text.getKey(), "");
      }
    }
    return texts;
  }

  private Project assemble(Inputs inputs, Walk walk, boolean diskUnchanged) {
    Map<Path, String> unsaved = unsaved(inputs, walk);
    files.begin(unsaved, diskUnchanged);
    List<Walk.Found> found = new ArrayList<>(walk.files());
    for (Path path : unsaved.keySet()) {
      Walk.Found file = walk.unsaved(path);
      if (file != null) {
        found.add(file);
      }
    }
    found.sort((one, other) -> one.path().compareTo(other.path()));
    Project project = project(found, new Modules(inputs, builds(found, inputs.includeTests)), walk);
    last = new Run(inputs, walk, unsaved, project);
    return project;
  }

  /** Maven's modules come first, and so prevail in a folder that has both builds. */
  private List<DeclaredModule> builds(List<Walk.Found> found, boolean includeTests) {
    List<Path> poms = new ArrayList<>();
    List<Path> scripts = new ArrayList<>();
    for (Walk.Found file : found) {
      if (file.kind() == Walk.Kind.POM) {
        poms.add(file.path());
      } else if (file.kind() == Walk.Kind.GRADLE) {
        scripts.add(file.path());
      }
    }
    List<DeclaredModule> modules = new ArrayList<>();
    if (!poms.isEmpty()) {
      modules.addAll(new MavenBuild(files, poms).modules(includeTests));
    }
    if (!scripts.isEmpty()) {
      modules.addAll(GradleBuilds.modules(files, scripts, includeTests));
    }
    return modules;
  }

  private Project project(List<Walk.Found> found, Modules modules, Walk walk) {
    List<JavaFile> javaFiles = new ArrayList<>();
    List<XmlFile> xmlFiles = new ArrayList<>();
    List<SettingsFile> settingsFiles = new ArrayList<>();
    ContainerXml containerXml = new ContainerXml();
    for (Walk.Found file : found) {
      Path path = file.path();
      if (modules.setsAside(path, file.kind() == Walk.Kind.JAVA)) {
        continue;
      }
      if (file.kind() == Walk.Kind.JAVA) {
        javaFiles.add(new JavaFile(path, modules.ownerOf(path, true), file.stamp()));
      } else if (file.kind() == Walk.Kind.XML) {
        XmlElement root = files.get(path, containerXml);
        if (root != null) {
          xmlFiles.add(new XmlFile(path, modules.ownerOf(path, false), root));
        }
      } else if (file.kind() == Walk.Kind.SETTINGS) {
        Settings settings = files.get(path, Settings.FORMAT);
        if (settings != null) {
          settingsFiles.add(
              new SettingsFile(path, modules.ownerOf(path, false), settings.values()));
        }
      }
    }
    List<Problem> problems = files.problems();
    problems.addAll(walk.problems());
    problems.sort((one, other) -> one.site().compareTo(other.site()));
    return new Project(
        modules.all(),
        List.copyOf(javaFiles),
        List.copyOf(xmlFiles),
        List.copyOf(settingsFiles),
        List.copyOf(problems));
  }
}
