package dev.proxylint.engine;

import dev.proxylint.api.LintException;
import dev.proxylint.api.Request;
import dev.proxylint.api.ResolvedModule;
import dev.proxylint.model.BuildModule;
import dev.proxylint.model.JavaFile;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Library;
import dev.proxylint.model.Project;
import dev.proxylint.read.java.JavaReader;
import dev.proxylint.read.project.ProjectReader;
import dev.proxylint.read.project.ProjectRoot;
import dev.proxylint.read.text.SourceText;
import dev.proxylint.resolve.SourceIndex;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What has been read of a project. It outlives a run, so that the next reads only what changed. */
public final class Workspace {
  private final ProjectReader reader = new ProjectReader();
  private final Map<Path, Path> roots = new HashMap<>();
  private Scanned[] scanned = {};
  private SourceIndex index = new SourceIndex(List.of());
  private @Nullable Project scannedProject;
  private @Nullable Charset scannedEncoding;
  private ProjectReader.@Nullable Inputs last;

  /** A scanned file, with all that its facts depend on. */
  private record Scanned(JavaSource source, @Nullable String text, @Nullable Charset charset) {}

  /** Lists the projects that hold the request's paths. */
  public Project project(Request request) {
    if (!request.diskUnchanged()) {
      roots.clear();
    }
    Set<Path> all = new LinkedHashSet<>();
    for (Path path : request.paths()) {
      if (!Files.exists(path) && !request.texts().containsKey(path)) {
        throw new LintException(path + ": no such file or folder");
      }
      all.add(rootOf(path));
    }
    request.roots().stream().filter(Files::exists).forEach(root -> all.add(rootOf(root)));
    request.modules().stream()
        .filter(module -> Files.exists(module.directory()))
        .forEach(module -> all.add(rootOf(module.directory())));
    List<Path> outermost =
        all.stream()
            .filter(
                root ->
                    all.stream()
                        .noneMatch(
                            other ->
                                !other.equals(root)
                                    && root.startsWith(other)
                                    && !request.paths().contains(root)))
            .toList();
    boolean same =
        request.diskUnchanged()
            && last != null
            && last.roots().equals(outermost)
            && last.includeTests() == request.includeTests();
    last =
        new ProjectReader.Inputs(
            outermost,
            same ? Objects.requireNonNull(last).named() : request.paths(),
            request.includeTests(),
            request.texts(),
            request.modules().stream().map(Workspace::built).toList(),
            request.modules().stream()
                .flatMap(module -> module.sourceRoots().stream())
                .map(root -> root.toAbsolutePath().normalize())
                .toList());
    return same ? reader.reread(last) : reader.read(last);
  }

  /** Scans the Java files that are new or changed. */
  SourceIndex sources(Project project, Request request, Texts texts) {
    List<JavaFile> files = project.javaFiles();
    // The same project has the same files, so only the unsaved ones can differ.
    boolean same = project == scannedProject && Objects.equals(request.encoding(), scannedEncoding);
    Scanned[] results = same ? scanned.clone() : reusable(files, texts);
    List<Integer> stale = new ArrayList<>();
    for (int i = 0; i < results.length; i++) {
      if (results[i] == null
          || !Objects.equals(results[i].text, request.texts().get(files.get(i).path()))) {
        stale.add(i);
      }
    }
    AtomicInteger done = new AtomicInteger();
    Workers.forEach(
        stale,
        request,
        at -> {
          JavaFile file = files.get(at);
          results[at] = scan(file, request.texts().get(file.path()), texts.charsetOf(file));
          request.progress().at("reading", done.incrementAndGet(), stale.size());
        });
    scanned = results;
    scannedProject = project;
    scannedEncoding = request.encoding();
    index = index.with(Arrays.stream(results).map(Scanned::source).toList());
    return index;
  }

  /** The earlier scan of each file that is as it was; a gap for the others. */
  private Scanned[] reusable(List<JavaFile> files, Texts texts) {
    Map<JavaFile, Scanned> earlier = new HashMap<>();
    Arrays.stream(scanned).forEach(each -> earlier.put(each.source.file(), each));
    Scanned[] results = new Scanned[files.size()];
    for (int i = 0; i < results.length && !earlier.isEmpty(); i++) {
      Scanned old = earlier.get(files.get(i));
      if (old != null && Objects.equals(old.charset, texts.charsetOf(files.get(i)))) {
        results[i] = old;
      }
    }
    return results;
  }

  private static Scanned scan(JavaFile file, @Nullable String unsaved, @Nullable Charset charset) {
    JavaReader.Text text =
        () ->
            unsaved != null
                ? Texts.withoutMark(unsaved)
                : SourceText.read(file.path(), charset).text();
    return new Scanned(JavaReader.scan(file, text), unsaved, charset);
  }

  /** The files of one folder have one root, and hosts name files by the thousand. */
  private Path rootOf(Path path) {
    Path folder = Files.isDirectory(path) ? path : path.resolveSibling(".");
    Path root = roots.get(folder);
    if (root == null) {
      root = ProjectRoot.of(path);
      if (!root.equals(path) || folder.equals(path)) {
        roots.put(folder, root);
      }
    }
    return root;
  }

  private static BuildModule built(ResolvedModule module) {
    List<Library> libraries = new ArrayList<>();
    for (String coordinates : module.libraries()) {
      String[] parts = coordinates.split(":", -1);
      if (parts.length >= 2) {
        libraries.add(
            new Library(parts[0], parts[1], parts.length > 2 ? parts[parts.length - 1] : null));
      }
    }
    return new BuildModule(
        module.directory().toAbsolutePath().normalize(),
        "resolved",
        Set.of(),
        libraries,
        List.of(),
        true,
        null);
  }
}
