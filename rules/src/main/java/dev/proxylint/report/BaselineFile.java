package dev.proxylint.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.proxylint.api.LintException;
import dev.proxylint.read.text.SourceText;
import dev.proxylint.read.text.UnreadableException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The format of a {@link Baseline} on disk. */
final class BaselineFile {
  /** The rule is text, so that a baseline with the rules of a later release can be read. */
  record Entry(Path path, String rule, String fingerprint, String message) {}

  private static final int VERSION = 1;

  private BaselineFile() {}

  static List<Entry> read(Path file) {
    try {
      return parse(file, SourceText.read(file, null).text());
    } catch (UnreadableException e) {
      throw new LintException(file + ": cannot read the baseline: " + e.getMessage(), e);
    }
  }

  /** One entry a line, so that a diff or merge of baselines is one of findings. */
  static void write(Path file, List<Entry> entries) {
    Path folder = folder(file);
    String lines =
        entries.stream()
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

  private static List<Entry> parse(Path file, String text) {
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
    return entries;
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
