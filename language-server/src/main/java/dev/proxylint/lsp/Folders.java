package dev.proxylint.lsp;

import dev.proxylint.Linter;
import dev.proxylint.config.ConfigurationReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which {@link Folder} a file belongs to: the innermost. */
final class Folders {
  private final Editor editor;
  private final Set<Path> opened = new HashSet<>();
  private final Map<Path, Folder> folders = new TreeMap<>();
  private final Map<Path, Folder> loneFiles = new TreeMap<>();
  private Linter loneLinter = new Linter();

  Folders(Editor editor) {
    this.editor = editor;
  }

  void change(List<Path> added, List<Path> removed) {
    removed.forEach(opened::remove);
    opened.addAll(added);
    added.forEach(this::add);
  }

  /** Drops the folders that are no longer due, and gives all that the open files need. */
  List<Folder> all(Collection<Path> openJavaFiles) {
    folders.keySet().removeIf(root -> !opened.contains(root) && !isProjectInWorkspace(root));
    loneFiles.keySet().removeIf(file -> !openJavaFiles.contains(file) || isInWorkspace(file));
    if (loneFiles.isEmpty()) {
      loneLinter = new Linter();
    }
    openJavaFiles.forEach(this::admit);
    return Stream.concat(folders.values().stream(), loneFiles.values().stream()).toList();
  }

  /** The folder of an open Java file, made if need be. */
  Folder admit(Path file) {
    Path root = rootOf(file);
    return root != null
        ? add(root)
        : loneFiles.computeIfAbsent(file, key -> Folder.around(file, loneLinter, editor));
  }

  /** Makes the folder that a finding belongs to, and gives it if it is new. */
  Optional<Folder> discover(Path file) {
    Path root = rootOf(file);
    return root == null || folders.containsKey(root) ? Optional.empty() : Optional.of(add(root));
  }

  @Nullable Folder of(Path file) {
    for (Path at = file; at != null; at = at.getParent()) {
      Folder folder = folders.get(at);
      if (folder != null) {
        return folder;
      }
    }
    return loneFiles.get(file);
  }

  /**
   * A project with a configuration of its own, further down in a workspace folder, is a folder too:
   * its build goes by that configuration.
   */
  private @Nullable Path rootOf(Path file) {
    for (Path at = file.getParent(); at != null; at = at.getParent()) {
      if (opened.contains(at) || isProjectInWorkspace(at)) {
        return at;
      }
    }
    return null;
  }

  private Folder add(Path root) {
    return folders.computeIfAbsent(root, key -> Folder.at(root, editor));
  }

  private boolean isInWorkspace(Path path) {
    return opened.stream().anyMatch(path::startsWith);
  }

  private boolean isProjectInWorkspace(Path folder) {
    return isInWorkspace(folder) && Files.exists(folder.resolve(ConfigurationReader.FILE_NAME));
  }
}
