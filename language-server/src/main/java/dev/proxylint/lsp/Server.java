package dev.proxylint.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.logging.ConsoleHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;

/** Speaks the Language Server Protocol with one editor. Public API. */
public final class Server {
  // A field, because the logging framework forgets the settings of a logger that nobody holds.
  @SuppressWarnings("unused")
  private static final Logger PROTOCOL_LOG = withOneLineRecords("org.eclipse.lsp4j");

  private Server() {}

  /**
   * Serves until the editor says {@code exit} or closes the input.
   *
   * @return the exit code: 0 if the editor asked to shut down first, else 1
   */
  public static int serve(InputStream in, OutputStream out) {
    return serve(in, out, Pace.DEFAULT);
  }

  static int serve(InputStream in, OutputStream out, Pace pace) {
    ExecutorService reader =
        Executors.newSingleThreadExecutor(Scheduler.daemon("proxylint-protocol"));
    Editor editor = new Editor();
    try (Explanations explanations = new Explanations();
        Scheduler scheduler = new Scheduler(new Workspace(editor, explanations), editor, pace)) {
      Session session = new Session(editor, scheduler);
      Launcher<LanguageClient> launcher =
          LSPLauncher.createServerLauncher(session, in, out, reader, messages -> messages);
      editor.connect(launcher.getRemoteProxy());
      var unused = launcher.startListening();
      // The one thread takes this up when the input has ended.
      reader.execute(session::exit);
      return session.awaitExit();
    } finally {
      reader.shutdownNow();
    }
  }

  private static Logger withOneLineRecords(String name) {
    Handler handler = new ConsoleHandler();
    handler.setFormatter(
        new Formatter() {
          @Override
          public String format(LogRecord entry) {
            return "proxylint lsp: " + formatMessage(entry) + System.lineSeparator();
          }
        });
    Logger logger = Logger.getLogger(name);
    logger.setUseParentHandlers(false);
    logger.addHandler(handler);
    return logger;
  }
}
