package dev.proxylint.cli;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Fix;
import dev.proxylint.api.Place;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Stands in for the engine: each match of a pattern in a file is a finding with a fix. */
public final class WordLinter implements Function<Request, Result> {
  private record Word(RuleId rule, Pattern pattern, String replacement) {}

  private final Path file;
  private final Charset charset;
  private final List<Word> words = new ArrayList<>();

  public WordLinter(Path file, Charset charset) {
    this.file = file;
    this.charset = charset;
  }

  public WordLinter finding(RuleId rule, String pattern, String replacement) {
    words.add(new Word(rule, Pattern.compile(pattern), replacement));
    return this;
  }

  @Override
  public Result apply(Request request) {
    List<String> lines = request.texts().getOrDefault(file, onDisk()).lines().toList();
    List<Finding> findings = new ArrayList<>();
    for (int line = 1; line <= lines.size(); line++) {
      for (Word word : words) {
        Matcher match = word.pattern().matcher(lines.get(line - 1));
        while (request.rules().contains(word.rule()) && match.find()) {
          Place place = new Place(file, line, match.start() + 1, match.group().length());
          Fix.Edit edit =
              new Fix.Edit(file, line, place.column(), line, match.end() + 1, word.replacement());
          List<Fix> fixes = request.fixes() ? List.of(new Fix("mend", List.of(edit))) : List.of();
          findings.add(
              new Finding(
                  word.rule(),
                  word.rule().severity(),
                  place,
                  match.group(),
                  "",
                  List.of(),
                  List.of(),
                  "",
                  match.group(),
                  List.of(),
                  fixes));
        }
      }
    }
    return new Result(findings, 1, List.of(), List.of(), Map.of(file, charset));
  }

  private String onDisk() {
    try {
      return new String(Files.readAllBytes(file), charset).replace("\uFEFF", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
