package dev.proxylint.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.proxylint.api.Finding;
import dev.proxylint.api.LintException;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import dev.proxylint.read.text.SourceText;
import dev.proxylint.read.text.UnreadableException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The findings that a team has accepted for now, known by their fingerprints. */
public final class Baseline {
  /**
   * A run seen against a baseline.
   *
   * @param result with only the findings that the baseline does not hold
   * @param matched how many findings it holds
   * @param stale how many entries, within the paths and rules of the run, were not found again
   */
  public record Outcome(Result result, int matched, int stale) {}

  /** The rule is text, so that a baseline with the rules of a later release can be read. */
  private record Entry(Path path, String rule, String fingerprint, String message) {
    boolean isJudgedBy(Request request) {
      return RuleId.named(rule).filter(request.rules()::contains).isPresent()
          && request.paths().stream().anyMatch(path::startsWith);
    }
  }

  private static final int VERSION = 1;

  private final List<Entry> entries;
  private final Set<String> fingerprints;

  private Baseline(List<Entry> entries) {
    this.entries = entries;
    this.fingerprints = entries.stream().map(Entry::fingerprint).collect(Collectors.toSet());
  }

  /**
   * Reads a baseline file.
   *
   * @throws LintException if it is missing, damaged or of a newer version
   */
  public static Baseline read(Path file) {
    try {
      return parse(file, SourceText.read(file, null).text());
    } catch (UnreadableException e) {
      throw new LintException(file + ": cannot read the baseline: " + e.getMessage(), e);
    }
  }

  /**
   * Replaces the file, atomically, by one that holds just these findings.
   *
   * @throws LintException if it cannot be written
   */
  public static void write(Path file, List<Finding> findings) {
    store(file, findings.stream().map(Baseline::entry));
  }

  /**
   * Like {@link #write}, but keeps the entries for other files and rules than those of the request,
   * so that a partial run does not lose them.
   *
   * @throws LintException also if the file holds anything but a baseline that can be read
   */
  public static Baseline update(Path file, List<Finding> findings, Request request) {
    boolean hasContent = Files.isRegularFile(file) && file.toFile().length() > 0;
    Set<String> found = fingerprints(findings);
    Stream<Entry> kept =
        (hasContent ? read(file).entries.stream() : Stream.<Entry>empty())
            .filter(entry -> !entry.isJudgedBy(request) && !found.contains(entry.fingerprint()))
            .filter(entry -> Files.exists(entry.path()));
    List<Entry> entries = Stream.concat(kept, findings.stream().map(Baseline::entry)).toList();
    store(file, entries.stream());
    return new Baseline(entries);
  }

  public boolean contains(Finding finding) {
    return fingerprints.contains(finding.fingerprint());
  }

  /** Takes the accepted findings out of the result of this request. */
  public Outcome apply(Result result, Request request) {
    List<Finding> fresh = result.findings().stream().filter(each -> !contains(each)).toList();
    Set<String> found = fingerprints(result.findings());
    long stale =
        entries.stream()
            .filter(entry -> !found.contains(entry.fingerprint()) && entry.isJudgedBy(request))
            .count();
    return new Outcome(
        new Result(fresh, result.files(), result.failures(), result.remarks(), result.encodings()),
        result.findings().size() - fresh.size(),
        (int) stale);
  }

  private static Set<String> fingerprints(List<Finding> findings) {
    return findings.stream().map(Finding::fingerprint).collect(Collectors.toSet());
  }

  private static Entry entry(Finding finding) {
    return new Entry(
        finding.place().path(), finding.rule().id(), finding.fingerprint(), finding.message());
  }

  /** One entry a line, so that a diff or merge of baselines is one of findings. */
  private static void store(Path file, Stream<Entry> entries) {
    Path folder = folder(file);
    String lines =
        entries
            .map(entry -> "\n    " + json(entry, folder))
            .sorted()
            .collect(Collectors.joining(","));
    String text = "{\n  \"version\": " + VERSION + ",\n  \"findings\": [" + lines + "\n  ]\n}\n";
    try {
      AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new LintException(file + ": cannot write the baseline: " + AtomicFile.reason(e), e);
    }
  }

  private static JsonObject json(Entry entry, Path folder) {
    JsonObject json = new JsonObject();
    json.addProperty("path", RelativePath.of(folder, entry.path()));
    json.addProperty("rule", entry.rule());
    json.addProperty("fingerprint", entry.fingerprint());
    json.addProperty("message", entry.message());
    return json;
  }

  private static Baseline parse(Path file, String text) {
    if (!(tree(file, text) instanceof JsonObject root)
        || !(root.get("version") instanceof JsonPrimitive version)
        || !version.toString().matches("[1-9][0-9]{0,8}")) {
      throw damaged(file, "it has no version number");
    }
    if (version.getAsInt() > VERSION) {
      throw new LintException(
          file
              + ": baseline version "
              + version
              + " needs a newer proxylint; this one reads version "
              + VERSION);
    }
    if (!root.has("findings") || !root.get("findings").isJsonArray()) {
      throw damaged(file, "it has no list of findings");
    }
    List<Entry> entries = new ArrayList<>();
    for (JsonElement item : root.getAsJsonArray("findings")) {
      String where = "entry " + (entries.size() + 1);
      Function<String, String> field =
          name -> text(item, name).orElseThrow(() -> damaged(file, where + " has no " + name));
      try {
        entries.add(
            new Entry(
                RelativePath.resolve(folder(file), field.apply("path")),
                field.apply("rule"),
                field.apply("fingerprint"),
                text(item, "message").orElse("")));
      } catch (IllegalArgumentException e) {
        throw damaged(file, where + " has a bad path");
      }
    }
    return new Baseline(entries);
  }

  private static JsonElement tree(Path file, String text) {
    if (text.isBlank()) {
      throw damaged(file, "it is empty");
    }
    if (text.contains("\n<<<<<<< ") || text.startsWith("<<<<<<< ")) {
      throw damaged(file, "it holds a merge conflict");
    }
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    try {
      JsonElement tree = JsonParser.parseReader(reader);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new JsonParseException("more follows the document");
      }
      return tree;
    } catch (JsonParseException | IOException e) {
      Matcher place = Pattern.compile("at line \\d+").matcher(reader.toString());
      throw damaged(file, "not valid JSON" + (place.find() ? " " + place.group() : ""));
    }
  }

  private static Optional<String> text(JsonElement item, String name) {
    return item instanceof JsonObject object
            && object.get(name) instanceof JsonPrimitive value
            && value.isString()
        ? Optional.of(value.getAsString())
        : Optional.empty();
  }

  private static LintException damaged(Path file, String cause) {
    return new LintException(
        file + ": damaged baseline: " + cause + "; restore it, or delete it and write it anew");
  }

  private static Path folder(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return Objects.requireNonNullElse(absolute.getParent(), absolute);
  }
}
