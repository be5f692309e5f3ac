package dev.proxylint.cli;

import dev.proxylint.api.LintException;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import dev.proxylint.config.RuleNames;
import dev.proxylint.lsp.Server;
import dev.proxylint.report.AtomicFile;
import dev.proxylint.report.Release;
import dev.proxylint.report.RulePages;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** Picks the command, and turns whatever goes wrong into one line and exit code 2. */
final class Commands {
  private final Terminal terminal;
  private final Function<Request, Result> linter;

  Commands(Terminal terminal, Function<Request, Result> linter) {
    this.terminal = terminal;
    this.linter = linter;
  }

  int run(List<String> args) {
    try {
      return dispatch(args);
    } catch (LintException e) {
      terminal.tell(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      // A reader such as `head` that has seen enough needs no complaint.
      if (!"Broken pipe".equals(e.getMessage())) {
        terminal.tell("cannot write to standard output: " + AtomicFile.reason(e));
      }
    } catch (OutOfMemoryError e) {
      terminal.tell("out of memory; give Java a larger heap, as in PROXYLINT_OPTS=-Xmx2g");
    } catch (RuntimeException | Error e) {
      // Left to the JVM, this would exit with 1, which means findings.
      terminal.tell("internal error: " + e + " (--verbose shows where)");
      if (args.contains("--verbose")) {
        e.printStackTrace(terminal.err());
      }
    }
    return ExitCode.NOT_DONE;
  }

  private int dispatch(List<String> args) throws IOException {
    // Many editors add --stdio, which is the only transport anyway.
    if (args.equals(List.of("lsp", "--stdio"))) {
      return dispatch(List.of("lsp"));
    }
    Arguments arguments = Arguments.parse(args);
    if (arguments.has(Option.HELP)) {
      return print(Arguments.usage());
    }
    if (arguments.has(Option.VERSION)) {
      return print("proxylint " + Release.version() + "\n");
    }
    String command = args.isEmpty() ? "" : args.get(0);
    return switch (command) {
      case "rules" -> {
        expect(args.size() == 1, "proxylint rules (to lint a folder of that name, write ./rules)");
        yield print(ruleList());
      }
      case "explain" -> {
        expect(args.size() == 2, "proxylint explain RULE ('proxylint rules' lists them)");
        yield print(RulePages.text(RuleNames.parse(args.get(1))));
      }
      case "lsp" -> {
        expect(args.size() == 1, "proxylint lsp");
        yield Server.serve(System.in, System.out);
      }
      default -> new LintCommand(Options.of(arguments), terminal, linter).run();
    };
  }

  private static void expect(boolean met, String usage) {
    if (!met) {
      throw new LintException("usage: " + usage);
    }
  }

  private static String ruleList() {
    StringBuilder text = new StringBuilder();
    for (RuleId.Group group : RuleId.Group.values()) {
      text.append(group.title()).append('\n');
      for (RuleId rule : RuleId.values()) {
        if (rule.group() == group) {
          text.append(
              String.format("  %-31s %-8s %s\n", rule.id(), rule.severity().id(), rule.summary()));
        }
      }
      text.append('\n');
    }
    return text.append("'proxylint explain RULE' shows examples.\n").toString();
  }

  private int print(String text) throws IOException {
    terminal.print(text);
    return ExitCode.CLEAN;
  }
}
