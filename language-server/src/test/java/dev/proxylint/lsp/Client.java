package dev.proxylint.lsp;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** An editor for tests, which talks to a server through pipes. */
final class Client implements LanguageClient, AutoCloseable {
  /** Sweeps at once and never polls, so that no poll makes up for a missed update. */
  static final Pace EAGER =
      new Pace(Duration.ofMillis(1), Duration.ofMillis(15), Duration.ofHours(1));

  private static final int PATIENCE_SECONDS = 60;

  final LanguageServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool(Scheduler.daemon("client"));
  private final OutputStream toServer;
  private final OutputStream toClient;
  private final CompletableFuture<Integer> exitCode;
  private final Map<Path, PublishDiagnosticsParams> shown = new HashMap<>();
  private final Map<Path, PublishDiagnosticsParams> firstShown = new HashMap<>();
  private final List<String> popUps = new ArrayList<>();
  private final List<String> log = new ArrayList<>();
  private int version;

  Client(Path... folders) throws Exception {
    this(EAGER, folders);
  }

  Client(Pace pace, Path... folders) throws Exception {
    Pipe requests = Pipe.open();
    Pipe answers = Pipe.open();
    toServer = Channels.newOutputStream(requests.sink());
    toClient = Channels.newOutputStream(answers.sink());
    exitCode =
        CompletableFuture.supplyAsync(
            () -> Server.serve(Channels.newInputStream(requests.source()), toClient, pace),
            threads);
    var launcher =
        LSPLauncher.createClientLauncher(
            this, Channels.newInputStream(answers.source()), toServer, threads, same -> same);
    launcher.startListening();
    server = launcher.getRemoteProxy();

    WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
    workspace.setWorkspaceEdit(new WorkspaceEditCapabilities());
    workspace.getWorkspaceEdit().setDocumentChanges(true);
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities(workspace, null, null));
    params.setWorkspaceFolders(Arrays.stream(folders).map(Client::folder).toList());
    server.initialize(params).get(PATIENCE_SECONDS, SECONDS);
    server.initialized(new InitializedParams());
  }

  static WorkspaceFolder folder(Path folder) {
    return new WorkspaceFolder(folder.toUri().toString(), folder.getFileName().toString());
  }

  static TextDocumentIdentifier id(Path file) {
    return new TextDocumentIdentifier(file.toUri().toString());
  }

  int open(Path file) throws IOException {
    return open(file, Files.readString(file));
  }

  int open(Path file, String text) {
    var item = new TextDocumentItem(id(file).getUri(), "java", ++version, text);
    server.getTextDocumentService().didOpen(new DidOpenTextDocumentParams(item));
    return version;
  }

  /** Replaces the whole text, and gives the new version. */
  int type(Path file, String text) {
    return change(file, new TextDocumentContentChangeEvent(text));
  }

  int change(Path file, TextDocumentContentChangeEvent... changes) {
    var document = new VersionedTextDocumentIdentifier(id(file).getUri(), ++version);
    server
        .getTextDocumentService()
        .didChange(new DidChangeTextDocumentParams(document, List.of(changes)));
    return version;
  }

  void save(Path file, String text) throws IOException {
    Files.writeString(file, text);
    server.getTextDocumentService().didSave(new DidSaveTextDocumentParams(id(file)));
  }

  void close(Path file) {
    server.getTextDocumentService().didClose(new DidCloseTextDocumentParams(id(file)));
  }

  List<CodeAction> actions(Path file, Range range) throws Exception {
    var params = new CodeActionParams(id(file), range, new CodeActionContext(List.of()));
    return server
        .getTextDocumentService()
        .codeAction(params)
        .get(PATIENCE_SECONDS, SECONDS)
        .stream()
        .map(Either::getRight)
        .toList();
  }

  void sendRaw(byte[] bytes) throws IOException {
    toServer.write(bytes);
  }

  synchronized List<Diagnostic> diagnostics(Path file) {
    return shown.containsKey(file) ? shown.get(file).getDiagnostics() : List.of();
  }

  /** All that is shown, as sorted {@code File.java:line:column Rule}, counted from 1. */
  synchronized List<String> findings() {
    return shown.entrySet().stream()
        .flatMap(file -> findings(file.getKey(), file.getValue()))
        .sorted()
        .toList();
  }

  private static Stream<String> findings(Path file, PublishDiagnosticsParams params) {
    return params.getDiagnostics().stream().map(each -> finding(file, each));
  }

  private static String finding(Path file, Diagnostic diagnostic) {
    Position start = diagnostic.getRange().getStart();
    return "%s:%d:%d %s"
        .formatted(
            file.getFileName(),
            start.getLine() + 1,
            start.getCharacter() + 1,
            diagnostic.getCode().getLeft());
  }

  /** What was first shown for the newest version of a file, before any sweep could mend it. */
  synchronized List<String> firstAnswer(Path file, int newest) throws InterruptedException {
    awaitVersion(file, newest);
    return findings(file, firstShown.get(file)).toList();
  }

  synchronized List<String> popUps() {
    return List.copyOf(popUps);
  }

  synchronized List<String> log() {
    return List.copyOf(log);
  }

  void awaitFindings(String... expected) throws InterruptedException {
    List<String> sorted = Arrays.stream(expected).sorted().toList();
    await("findings " + sorted, () -> findings().equals(sorted));
  }

  /** Waits for the diagnostics of this version of a file. */
  List<Diagnostic> awaitVersion(Path file, Integer wanted) throws InterruptedException {
    await(
        "version " + wanted + " of " + file,
        () -> shown.containsKey(file) && wanted.equals(shown.get(file).getVersion()));
    return diagnostics(file);
  }

  synchronized void await(String what, BooleanSupplier condition) throws InterruptedException {
    long end = System.nanoTime() + SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - end > 0) {
        throw new AssertionError(
            "waited for %s%nbut saw %s%n%s %s".formatted(what, findings(), popUps, log));
      }
      wait(1000);
    }
  }

  int exitCode() throws Exception {
    return exitCode.get(PATIENCE_SECONDS, SECONDS);
  }

  @Override
  public void close() throws IOException {
    toServer.close();
    exitCode.orTimeout(PATIENCE_SECONDS, SECONDS).join();
    toClient.close();
    threads.shutdown();
  }

  @Override
  public synchronized void publishDiagnostics(PublishDiagnosticsParams params) {
    Path file = Path.of(URI.create(params.getUri()));
    PublishDiagnosticsParams before = shown.put(file, params);
    if (before == null || !Objects.equals(before.getVersion(), params.getVersion())) {
      firstShown.put(file, params);
    }
    notifyAll();
  }

  @Override
  public synchronized void showMessage(MessageParams message) {
    popUps.add(message.getMessage());
    notifyAll();
  }

  @Override
  public synchronized void logMessage(MessageParams message) {
    log.add(message.getMessage());
    notifyAll();
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void telemetryEvent(Object event) {
    throw new UnsupportedOperationException();
  }
}
