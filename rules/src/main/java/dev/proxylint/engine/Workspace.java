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
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
  private Map<Path, Scanned> scanned = Map.of();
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
  List<JavaSource> sources(Project project, Request request, Texts texts) {
    List<JavaFile> files = project.javaFiles();
    Scanned[] results = new Scanned[files.size()];
    List<Integer> stale = new ArrayList<>();
    for (int i = 0; i < results.length; i++) {
      JavaFile file = files.get(i);
      Scanned old = scanned.get(file.path());
      if (old != null
          && old.source.file().equals(file)
          && Objects.equals(old.text, request.texts().get(file.path()))
          && Objects.equals(old.charset, texts.charsetOf(file))) {
        results[i] = old;
      } else {
        stale.add(i);
      }
    }
    AtomicInteger done = new AtomicInteger();
    Workers.forEach(
        stale,
        request,
        index -> {
          results[index] =
              scan(
                  files.get(index),
                  request.texts().get(files.get(index).path()),
                  texts.charsetOf(files.get(index)));
          request.progress().at("reading", done.incrementAndGet(), stale.size());
        });
    Map<Path, Scanned> now = new HashMap<>(results.length * 2);
    List<JavaSource> sources = new ArrayList<>(results.length);
    for (Scanned each : results) {
      now.put(each.source.path(), each);
      sources.add(each.source);
    }
    scanned = now;
    return sources;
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
