package dev.proxylint.cli;

import dev.proxylint.api.LintException;
import dev.proxylint.api.Request;
import dev.proxylint.api.RuleId;
import dev.proxylint.config.RuleNames;
import dev.proxylint.config.Spelling;
import dev.proxylint.report.AtomicFile;
import dev.proxylint.report.Format;
import dev.proxylint.report.Threshold;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the arguments ask of a lint run, checked. */
record Options(
    Request request,
    Mode mode,
    Format format,
    @Nullable Path output,
    Threshold failOn,
    @Nullable Path baseline,
    boolean noBaseline) {
  /** What is done with the findings. */
  enum Mode {
    REPORT,
    WRITE_BASELINE,
    FIX,
    DIFF
  }

  static Options of(Arguments arguments) {
    atMostOne(arguments, Option.FIX, Option.DIFF, Option.WRITE_BASELINE);
    atMostOne(arguments, Option.BASELINE, Option.NO_BASELINE, Option.WRITE_BASELINE);
    Format format = arguments.value(Option.FORMAT).map(Options::format).orElse(Format.TEXT);
    if (arguments.has(Option.DIFF) && format != Format.TEXT) {
      throw new LintException("--diff prints a patch, so it cannot be used with --format");
    }
    return new Options(
        request(arguments).withFixes(format == Format.SARIF),
        mode(arguments),
        format,
        file(arguments, Option.OUTPUT).orElse(null),
        level(arguments.value(Option.FAIL_ON).orElse("warning")),
        file(arguments, Option.BASELINE)
            .or(() -> file(arguments, Option.WRITE_BASELINE))
            .orElse(null),
        arguments.has(Option.NO_BASELINE));
  }

  private static void atMostOne(Arguments arguments, Option... rivals) {
    List<String> given = Stream.of(rivals).filter(arguments::has).map(Option::flag).toList();
    if (given.size() > 1) {
      throw new LintException(String.join(" and ", given) + " cannot be used together");
    }
  }

  private static Mode mode(Arguments arguments) {
    if (arguments.has(Option.FIX)) {
      return Mode.FIX;
    } else if (arguments.has(Option.DIFF)) {
      return Mode.DIFF;
    }
    return arguments.has(Option.WRITE_BASELINE) ? Mode.WRITE_BASELINE : Mode.REPORT;
  }

  private static Request request(Arguments arguments) {
    List<String> paths = arguments.paths().isEmpty() ? List.of(".") : arguments.paths();
    Request request =
        Request.of(paths.stream().map(Options::existing).toList())
            .withRules(rules(arguments))
            .withClasspath(classpath(arguments))
            .withIncludeTests(arguments.has(Option.INCLUDE_TESTS))
            .withVerbose(arguments.has(Option.VERBOSE));
    request = file(arguments, Option.CONFIG).map(request::withConfigFile).orElse(request);
    return arguments
        .value(Option.ENCODING)
        .map(Options::charset)
        .map(request::withEncoding)
        .orElse(request);
  }

  private static Set<RuleId> rules(Arguments arguments) {
    Set<RuleId> rules = EnumSet.allOf(RuleId.class);
    if (arguments.has(Option.SELECT)) {
      rules.retainAll(rules(arguments, Option.SELECT));
    }
    rules.removeAll(rules(arguments, Option.IGNORE));
    return rules;
  }

  private static Set<RuleId> rules(Arguments arguments, Option option) {
    return RuleNames.parse(List.of(String.join(",", arguments.values(option)).split(",")));
  }

  /** As for {@code java}, an entry {@code lib/*} stands for the jars of that folder. */
  private static List<Path> classpath(Arguments arguments) {
    List<Path> entries = new ArrayList<>();
    for (String entry :
        String.join(File.pathSeparator, arguments.values(Option.CLASSPATH))
            .split(File.pathSeparator, -1)) {
      if (entry.endsWith("*")) {
        entries.addAll(jars(path(entry.substring(0, entry.length() - 1) + ".")));
      } else if (!entry.isBlank()) {
        entries.add(path(entry.strip()));
      }
    }
    return entries;
  }

  private static List<Path> jars(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new LintException(
          folder.normalize() + ": cannot list the jars: " + AtomicFile.reason(e), e);
    }
  }

  private static Format format(String name) {
    return Format.named(name).orElseThrow(() -> unknown("format", name, Format.ids()));
  }

  private static Threshold level(String name) {
    return Threshold.named(name)
        .orElseThrow(() -> unknown("--fail-on level", name, Threshold.ids()));
  }

  private static LintException unknown(String what, String name, List<String> known) {
    return new LintException(Spelling.unknown(what, name, known));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new LintException(
          Spelling.unknown("encoding", name, Charset.availableCharsets().keySet()), e);
    }
  }

  private static Optional<Path> file(Arguments arguments, Option option) {
    return arguments.value(option).map(Options::path);
  }

  private static Path existing(String name) {
    Path path = path(name);
    if (!Files.exists(path)) {
      throw new LintException(name + ": no such file or folder");
    }
    return path;
  }

  private static Path path(String name) {
    if (name.isEmpty()) {
      throw new LintException("an empty string is not a path");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      String hint = name.contains("\uFFFD") ? "; run Java with LC_ALL=C.UTF-8" : "";
      throw new LintException(name + ": not a path: " + e.getReason() + hint, e);
    }
  }
}
