package dev.proxylint.cli;

import dev.proxylint.api.LintException;
import dev.proxylint.config.Spelling;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The words of the command line, sorted into options and paths. */
record Arguments(Map<Option, List<String>> options, List<String> paths) {
  static Arguments parse(List<String> args) {
    // Starting picocli is a noticeable part of a small run, and plain paths need no parser.
    if (args.stream().noneMatch(arg -> arg.startsWith("-"))) {
      return new Arguments(Map.of(), args);
    }
    return Parser.parse(args);
  }

  static String usage() {
    return Parser.commandLine().getUsageMessage(Ansi.OFF);
  }

  boolean has(Option option) {
    return options.containsKey(option);
  }

  List<String> values(Option option) {
    return options.getOrDefault(option, List.of());
  }

  Optional<String> value(Option option) {
    return values(option).stream().findFirst();
  }

  /** Built with picocli's programmatic API, which starts faster than its annotations. */
  private static final class Parser {
    static Arguments parse(List<String> args) {
      ParseResult parsed;
      try {
        parsed = commandLine().parseArgs(args.toArray(new String[0]));
      } catch (UnmatchedArgumentException e) {
        List<String> flags = Arrays.stream(Option.values()).map(Option::flag).toList();
        throw new LintException(
            Spelling.unknown("option", e.getUnmatched().get(0).replaceFirst("=.*", ""), flags), e);
      } catch (ParameterException e) {
        throw new LintException(e.getMessage() + "; see 'proxylint --help'", e);
      }
      Map<Option, List<String>> options = new EnumMap<>(Option.class);
      for (Option option : Option.values()) {
        OptionSpec matched = parsed.matchedOption(option.flag());
        if (matched != null) {
          options.put(option, matched.stringValues());
        }
      }
      return new Arguments(options, parsed.matchedPositionalValue(0, List.<String>of()));
    }

    static CommandLine commandLine() {
      System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
      System.setProperty("picocli.disable.closures", "true");
      CommandSpec spec = CommandSpec.create().name("proxylint");
      spec.usageMessage()
          .sortOptions(false)
          .longOptionsMaxWidth(24)
          .customSynopsis(
              "proxylint [OPTIONS] [PATH...]",
              "       proxylint rules          List the rules",
              "       proxylint explain RULE   Show what a rule finds, with examples",
              "       proxylint lsp            Run the language server on standard streams")
          .description("", "Finds bugs that hide behind Spring, CDI, EJB and Guice proxies.", "")
          .footer(
              "", "Exit code 0: nothing at or above --fail-on. 1: findings. 2: the run failed.");
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel("PATH")
              .arity("0..*")
              .type(List.class)
              .auxiliaryTypes(String.class)
              .description("Folders or files to report on (default: .)")
              .build());
      for (Option option : Option.values()) {
        spec.addOption(spec(option));
      }
      return new CommandLine(spec).setExpandAtFiles(false);
    }

    private static OptionSpec spec(Option option) {
      OptionSpec.Builder spec = OptionSpec.builder(option.flag()).description(option.description());
      if (option == Option.HELP) {
        spec.names("-h", option.flag());
      }
      if (option.parameter().isEmpty()) {
        return spec.type(boolean.class).arity("0").build();
      }
      spec.paramLabel(option.parameter()).type(String.class);
      return (option.isRepeatable() ? spec.type(List.class).auxiliaryTypes(String.class) : spec)
          .build();
    }
  }
}
