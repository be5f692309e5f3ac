package dev.proxylint.lsp;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The other end: what it can do and what it shows. It is told nothing twice. */
final class Editor {
  static final String SOURCE = "proxylint";

  private record Shown(String uri, @Nullable Integer version, List<Mark> marks) {
    List<Diagnostic> diagnostics() {
      return marks.stream().map(Mark::diagnostic).toList();
    }
  }

  private final Map<Path, Shown> shown = new ConcurrentHashMap<>();
  private final Set<String> warned = new HashSet<>();
  private volatile @Nullable LanguageClient client;
  private volatile boolean versionedEdits;
  private volatile boolean watchesFiles;

  void connect(LanguageClient remote) {
    client = remote;
  }

  void learn(@Nullable ClientCapabilities capabilities) {
    Optional<WorkspaceClientCapabilities> workspace =
        Optional.ofNullable(capabilities).map(ClientCapabilities::getWorkspace);
    versionedEdits =
        workspace
            .map(WorkspaceClientCapabilities::getWorkspaceEdit)
            .map(WorkspaceEditCapabilities::getDocumentChanges)
            .orElse(false);
    watchesFiles =
        workspace
            .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
            .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
            .orElse(false);
  }

  /** Whether it can refuse an edit that was made for an older version of a file. */
  boolean takesVersionedEdits() {
    return versionedEdits;
  }

  void watch(String glob) {
    if (watchesFiles) {
      var options =
          new DidChangeWatchedFilesRegistrationOptions(
              List.of(new FileSystemWatcher(Either.forLeft(glob))));
      var registration = new Registration(SOURCE, "workspace/didChangeWatchedFiles", options);
      // A refusal costs only time: the poll sees the same changes.
      var unused = client().registerCapability(new RegistrationParams(List.of(registration)));
    }
  }

  /** Shows these marks in a file. Every new version of an open file gets an answer. */
  void show(Path path, @Nullable Document document, List<Mark> marks) {
    Shown before = shown.get(path);
    Shown now =
        document != null
            ? new Shown(document.uri(), document.version(), marks)
            : new Shown(before != null ? before.uri() : path.toUri().toString(), null, marks);
    if (document == null && marks.isEmpty()) {
      shown.remove(path);
    } else {
      shown.put(path, now);
    }
    if (before != null && !before.uri().equals(now.uri())) {
      // Some editors take two spellings of a URI for two files.
      client().publishDiagnostics(new PublishDiagnosticsParams(before.uri(), List.of()));
    } else if (before != null
        && Objects.equals(before.version(), now.version())
        && before.diagnostics().equals(now.diagnostics())) {
      return;
    }
    client()
        .publishDiagnostics(
            new PublishDiagnosticsParams(now.uri(), now.diagnostics(), now.version()));
  }

  Set<Path> shownFiles() {
    return Set.copyOf(shown.keySet());
  }

  /** Whether the marks of a file are those of this version. */
  boolean shows(Document document) {
    Shown file = shown.get(document.path());
    return file != null && Objects.equals(file.version(), document.version());
  }

  List<Mark> marksAt(Path path, Range range) {
    Shown file = shown.get(path);
    return file == null
        ? List.of()
        : file.marks().stream().filter(mark -> mark.touches(range)).toList();
  }

  void warnOnce(String message) {
    if (warned.add(message)) {
      warn(message);
    }
  }

  void warn(String message) {
    client().showMessage(new MessageParams(MessageType.Warning, SOURCE + ": " + message));
  }

  void log(String message) {
    client().logMessage(new MessageParams(MessageType.Info, SOURCE + ": " + message));
  }

  private LanguageClient client() {
    return Objects.requireNonNull(client, "not connected");
  }
}
