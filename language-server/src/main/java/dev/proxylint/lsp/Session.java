package dev.proxylint.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The life of one connection, and the messages that concern the workspace as a whole. */
final class Session implements LanguageServer {
  private final Editor editor;
  private final Scheduler scheduler;
  private final Documents documents;
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private List<Path> firstFolders = List.of();
  private boolean shutDown;

  Session(Editor editor, Scheduler scheduler) {
    this.editor = editor;
    this.scheduler = scheduler;
    this.documents = new Documents(editor, scheduler);
  }

  int awaitExit() {
    return exitCode.join();
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    editor.learn(params.getCapabilities());
    firstFolders = folders(params);
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo(Editor.SOURCE)));
  }

  @Override
  public void initialized(InitializedParams params) {
    editor.watch("**/*.{" + String.join(",", Documents.EXTENSIONS) + ",json}");
    scheduler.foldersChanged(firstFolders, List.of());
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    scheduler.close();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    exitCode.complete(shutDown ? 0 : 1);
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        scheduler.foldersChanged(
            paths(params.getEvent().getAdded()), paths(params.getEvent().getRemoved()));
      }

      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        scheduler.diskChanged();
      }

      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // All settings are in proxylint.yml, so that the editor and the build agree.
      }
    };
  }

  private static ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
    capabilities.setHoverProvider(true);
    capabilities.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    return capabilities;
  }

  @SuppressWarnings("deprecation") // Editors without workspace folders send only the root.
  private static List<Path> folders(InitializeParams params) {
    List<WorkspaceFolder> folders = params.getWorkspaceFolders();
    return folders != null && !folders.isEmpty()
        ? paths(folders)
        : Optional.ofNullable(params.getRootUri()).flatMap(Uris::path).stream().toList();
  }

  private static List<Path> paths(List<WorkspaceFolder> folders) {
    return folders.stream().flatMap(folder -> Uris.path(folder.getUri()).stream()).toList();
  }
}
