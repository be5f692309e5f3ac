package dev.proxylint.cli;

import dev.proxylint.report.Printable;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * The standard streams, which carry UTF-8 in any locale.
 *
 * @param out not a {@code PrintStream}, which would hide a full disk
 * @param colour whether standard output shows colours
 * @param animated whether a line on standard error can be redrawn
 */
record Terminal(OutputStream out, PrintStream err, boolean colour, boolean animated) {
  static Terminal system() {
    // Java cannot ask about one stream, so the launcher names those that are terminals.
    String terminals = System.getProperty("proxylint.terminals");
    return of(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        terminals != null ? terminals : hasConsole() ? "out,err" : "",
        System.getenv());
  }

  static Terminal of(
      OutputStream out, OutputStream err, String terminals, Map<String, String> environment) {
    boolean capable =
        !environment.getOrDefault("TERM", "dumb").equals("dumb")
            || environment.containsKey("WT_SESSION");
    boolean colourWanted = environment.getOrDefault("NO_COLOR", "").isEmpty();
    return new Terminal(
        out,
        new PrintStream(err, true, StandardCharsets.UTF_8),
        capable && colourWanted && terminals.contains("out"),
        capable && terminals.contains("err"));
  }

  void print(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** A line on standard error. */
  void tell(String message) {
    err.println("proxylint: " + Printable.line(message));
  }

  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      // Java 22 to 24 have a console even for a pipe.
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
