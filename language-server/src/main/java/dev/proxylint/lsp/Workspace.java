package dev.proxylint.lsp;

import dev.proxylint.api.Finding;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Range;

/** Lints folders and open files, and shows the findings. Only one thread may use it. */
final class Workspace {
  private final Editor editor;
  private final Folders folders;
  private final Drafts drafts = new Drafts();
  private final Marker marker;
  private final QuickFixes quickFixes;

  Workspace(Editor editor, Explanations explanations) {
    this.editor = editor;
    this.folders = new Folders(editor);
    this.marker = new Marker(drafts, explanations);
    this.quickFixes = new QuickFixes(drafts, editor);
  }

  void changeFolders(List<Path> added, List<Path> removed) {
    folders.change(added, removed);
  }

  void update(Document document) {
    drafts.update(document);
  }

  void close(Path file) {
    drafts.close(file);
  }

  /** Updates the findings of one open Java file. Other kinds of file wait for the sweep. */
  void lint(Path file) {
    Document document = drafts.document(file);
    if (document != null && document.isJava()) {
      editor.show(file, document, marks(file, false));
    }
  }

  List<CodeAction> actions(Path file, Range range) {
    Document document = drafts.document(file);
    if (document == null || !document.isJava()) {
      return List.of();
    }
    return quickFixes.of(
        document, marks(file, true).stream().filter(mark -> mark.touches(range)).toList());
  }

  /** Updates the findings of all files; with {@code walk}, also for changes on disk. */
  void sweep(boolean walk, BooleanSupplier cancelled) {
    List<Finding> findings = drafts.settle(() -> findings(walk, cancelled));
    drafts.readIn(findings, drafts.paths()).forEach(Draft::passedSweep);

    Map<Path, List<Finding>> byFile =
        findings.stream().collect(Collectors.groupingBy(finding -> finding.place().path()));
    Set<Path> files = new TreeSet<>(byFile.keySet());
    files.addAll(editor.shownFiles());
    files.addAll(drafts.paths());
    for (Path file : files) {
      List<Mark> marks = marker.marks(file, byFile.getOrDefault(file, List.of()));
      editor.show(file, drafts.document(file), marks);
    }
  }

  private List<Finding> findings(boolean walk, BooleanSupplier cancelled) {
    List<Finding> findings = new ArrayList<>();
    Queue<Folder> due = new ArrayDeque<>(folders.all(drafts.javaFiles()));
    while (!due.isEmpty()) {
      Folder folder = due.remove();
      for (Finding finding : folder.sweep(drafts, walk, cancelled)) {
        Path file = finding.place().path();
        folders.discover(file).ifPresent(due::add);
        if (folder.equals(folders.of(file))) {
          findings.add(finding);
        }
      }
    }
    return findings;
  }

  private List<Mark> marks(Path file, boolean fixes) {
    Folder folder = folders.admit(file);
    List<Finding> findings = drafts.settle(() -> folder.lintFile(file, drafts, fixes));
    drafts.readIn(findings, List.of(file)).forEach(Draft::passedAlone);
    return marker.marks(
        file, findings.stream().filter(finding -> finding.place().path().equals(file)).toList());
  }
}
