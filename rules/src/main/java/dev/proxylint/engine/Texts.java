package dev.proxylint.engine;

import dev.proxylint.api.Request;
import dev.proxylint.model.JavaFile;
import dev.proxylint.model.Project;
import dev.proxylint.read.text.SourceText;
import dev.proxylint.read.text.UnreadableException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The texts of files as a run sees them: unsaved ones first, then the disk in the right encoding.
 */
final class Texts {
  private final Request request;
  private final Map<Path, Charset> declared = new HashMap<>();
  private final Map<Path, SourceText> read = new HashMap<>();
  private final List<JavaFile> javaFiles;

  Texts(Project project, Request request) {
    this.request = request;
    project.modules().stream()
        .filter(module -> module.encoding() != null)
        .forEach(module -> declared.put(module.directory(), module.encoding()));
    javaFiles = project.javaFiles();
  }

  static String withoutMark(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  @Nullable Charset charsetOf(JavaFile file) {
    return request.encoding() != null ? request.encoding() : declared.get(file.module());
  }

  /** The text of a file; empty if it cannot be read. */
  SourceText of(Path path) {
    return read.computeIfAbsent(path, this::load);
  }

  private SourceText load(Path path) {
    String unsaved = request.texts().get(path);
    int at =
        Collections.binarySearch(
            javaFiles, new JavaFile(path, path, 0), Comparator.comparing(JavaFile::path));
    JavaFile file = at < 0 ? null : javaFiles.get(at);
    try {
      return unsaved != null
          ? new SourceText(withoutMark(unsaved), StandardCharsets.UTF_8)
          : SourceText.read(path, file == null ? null : charsetOf(file));
    } catch (UnreadableException e) {
      // The file has been reported as unreadable where it was first needed.
      return new SourceText("", StandardCharsets.UTF_8);
    }
  }
}
