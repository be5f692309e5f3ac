package dev.proxylint.config;

import dev.proxylint.api.LintException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * A YAML node that can complain with its file and line. Scalars stay text, so that version 2.10 is
 * not 2.1 and {@code off} is not false.
 */
final class YamlValue {
  /** A key with its value. */
  record Entry(YamlValue key, YamlValue value) {}

  private static final Set<String> NOTHING = Set.of("", "~", "null");

  private final Path file;
  private final @Nullable Node node;

  private YamlValue(Path file, @Nullable Node node) {
    this.file = file;
    this.node = node;
  }

  static YamlValue parse(Path file, String text) {
    // With one buffer for the whole text, no surrogate pair is cut in two.
    LoadSettings settings = LoadSettings.builder().setBufferSize(text.length() + 2).build();
    try {
      return new YamlValue(file, new Compose(settings).composeString(text).orElse(null));
    } catch (MarkedYamlEngineException e) {
      String context = Objects.toString(e.getContext(), "");
      String cause = (context.isEmpty() ? "" : context + ", ") + e.getProblem();
      String hint = cause.contains("alias") ? " (put a pattern that starts with * in quotes)" : "";
      throw error(file, line(e.getProblemMark()), "not valid YAML: " + cause + hint);
    } catch (ReaderException e) {
      int offset = text.indexOf(e.getCodePoint());
      int line = (int) text.substring(0, offset + 1).lines().count();
      throw error(file, line, String.format("not valid YAML: character U+%04X", e.getCodePoint()));
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw error(file, 1, "not valid YAML: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw error(file, 1, "nested too deeply");
    }
  }

  Path folder() {
    return Objects.requireNonNull(file.getParent());
  }

  boolean isMapping() {
    return node instanceof MappingNode;
  }

  /** The entries of a mapping; none for an empty value. */
  List<Entry> entries(String example) {
    if (isEmpty()) {
      return List.of();
    }
    if (!(node instanceof MappingNode mapping)) {
      throw error("expected keys with values, such as '" + example + "'");
    }
    Set<String> seen = new HashSet<>();
    List<Entry> entries = new ArrayList<>();
    for (NodeTuple tuple : mapping.getValue()) {
      YamlValue key = new YamlValue(file, tuple.getKeyNode());
      if (!seen.add(key.text("key"))) {
        throw key.error("'" + key.text("key") + "' is given twice");
      }
      entries.add(new Entry(key, new YamlValue(file, tuple.getValueNode())));
    }
    return entries;
  }

  /** The items of a list; a lone value counts as a list of one. */
  List<YamlValue> items() {
    if (node instanceof SequenceNode sequence) {
      return sequence.getValue().stream().map(item -> new YamlValue(file, item)).toList();
    }
    return isEmpty() ? List.of() : List.of(this);
  }

  String text(String what) {
    if (isEmpty()) {
      throw error("the " + what + " is missing");
    }
    if (!(node instanceof ScalarNode scalar)) {
      throw error(
          "expected one " + what + ", not " + (isMapping() ? "keys with values" : "a list"));
    }
    return scalar.getValue().strip();
  }

  String oneOf(String what, List<String> known) {
    String text = text(what);
    if (!known.contains(text)) {
      throw error(Spelling.unknown(what, text, known));
    }
    return text;
  }

  LintException error(String cause) {
    return error(file, node == null ? 1 : line(node.getStartMark()), cause);
  }

  private static LintException error(Path file, int line, String cause) {
    return new LintException(file + ":" + line + ": " + cause.replaceAll("\\p{Cntrl}", " "));
  }

  private boolean isEmpty() {
    return node == null
        || (node instanceof ScalarNode scalar && NOTHING.contains(scalar.getValue().strip()));
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(at -> at.getLine() + 1).orElse(1);
  }
}
