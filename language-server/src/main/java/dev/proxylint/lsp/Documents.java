package dev.proxylint.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;

/** The messages about open files. All arrive on one thread, which never waits for the engine. */
final class Documents implements TextDocumentService {
  /** Of the files whose text can change a finding. */
  static final List<String> EXTENSIONS =
      List.of("java", "xml", "gradle", "kts", "toml", "properties", "yml", "yaml");

  private final Editor editor;
  private final Scheduler scheduler;
  private final Map<Path, Document> open = new HashMap<>();

  Documents(Editor editor, Scheduler scheduler) {
    this.editor = editor;
    this.scheduler = scheduler;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    Uris.path(item.getUri())
        .filter(path -> EXTENSIONS.stream().anyMatch(end -> path.toString().endsWith("." + end)))
        .map(path -> new Document(path, item.getUri(), item.getVersion(), item.getText(), false))
        .ifPresent(this::update);
    scheduler.diskChanged();
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    int version = params.getTextDocument().getVersion();
    find(params.getTextDocument())
        .ifPresent(document -> update(document.changed(version, params.getContentChanges())));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    find(params.getTextDocument()).ifPresent(document -> update(document.saved()));
    scheduler.diskChanged();
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    find(params.getTextDocument())
        .ifPresent(
            document -> {
              open.remove(document.path());
              scheduler.closed(document.path());
            });
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    Range point = new Range(params.getPosition(), params.getPosition());
    List<Mark> marks =
        Uris.path(params.getTextDocument().getUri())
            .map(path -> editor.marksAt(path, point))
            .orElse(List.of());
    return CompletableFuture.completedFuture(marks.isEmpty() ? null : Explanations.hover(marks));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    List<String> only = params.getContext().getOnly();
    Document document = find(params.getTextDocument()).orElse(null);
    // Editors ask at every move of the cursor, so the engine runs only where there is a finding.
    if (document == null
        || (only != null && !only.isEmpty() && !only.contains(CodeActionKind.QuickFix))
        || (editor.shows(document)
            && editor.marksAt(document.path(), params.getRange()).isEmpty())) {
      return CompletableFuture.completedFuture(List.of());
    }
    return scheduler.answer(
        workspace ->
            workspace.actions(document.path(), params.getRange()).stream()
                .map(Either::<Command, CodeAction>forRight)
                .toList());
  }

  private void update(Document document) {
    open.put(document.path(), document);
    scheduler.edited(document);
  }

  private Optional<Document> find(TextDocumentIdentifier identifier) {
    return Uris.path(identifier.getUri()).map(open::get);
  }
}
