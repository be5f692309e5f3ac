package dev.proxylint.read.settings;

import dev.proxylint.model.Problem;
import dev.proxylint.model.Site;
import dev.proxylint.read.text.TextCursor;
import dev.proxylint.read.text.UnreadableException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Flattens YAML to dotted keys. It works on the parser's events, so a tag creates no object. */
final class YamlSettings {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_CHARACTERS = 32 << 20;
  private static final int MAX_VALUES = 1_000_000;

  /** A value, and its dotted key below some node. The key of a scalar itself is empty. */
  private record Leaf(String key, String value) {}

  private final Path file;
  private final Iterator<Event> events;
  private final Map<String, List<Leaf>> anchors = new HashMap<>();
  private long characters;
  private long values;

  private YamlSettings(Path file, String text) {
    this.file = file;
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            // The reader copies what it holds at each refill, which is quadratic in a long scalar.
            .setBufferSize(text.length() + 2)
            .build();
    this.events = new Parse(settings).parseString(text).iterator();
  }

  static Map<String, List<String>> parse(Path file, String text) throws UnreadableException {
    try {
      return parse(file, text, YamlTemplate.masked(text));
    } catch (UnreadableException refused) {
      // What only looked like a placeholder may have hidden a quote that counts.
      try {
        return parse(file, text, text);
      } catch (UnreadableException plainly) {
        throw refused;
      }
    }
  }

  private static Map<String, List<String>> parse(Path file, String text, String masked)
      throws UnreadableException {
    Map<String, List<String>> values = new LinkedHashMap<>();
    try {
      new YamlSettings(file, masked).readInto(values);
    } catch (ReaderException e) {
      int at = Math.max(0, masked.indexOf(e.getCodePoint()));
      throw new TextCursor(file, masked)
          .refusal(
              at,
              1,
              "malformed YAML: the character U+%04X is not allowed".formatted(e.getCodePoint()));
    } catch (MarkedYamlEngineException e) {
      // What a template gives is known only once it is filled in.
      if (!YamlTemplate.hasDirectives(text)) {
        throw refusal(file, e.getProblemMark(), "malformed YAML: " + e.getProblem());
      }
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw UnreadableException.of(file, "malformed YAML: " + e.getMessage());
    }
    return values;
  }

  private void readInto(Map<String, List<String>> result) throws UnreadableException {
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent document) {
        for (Leaf leaf : node(document, 0)) {
          if (!leaf.key.isEmpty()) {
            LineSettings.valuesOf(result, leaf.key).add(leaf.value);
          }
        }
      }
    }
  }

  private List<Leaf> node(NodeEvent event, int depth) throws UnreadableException {
    if (depth > MAX_DEPTH) {
      throw refusal(file, event.getStartMark(), "it is nested more than " + MAX_DEPTH + " deep");
    }
    if (event instanceof AliasEvent alias) {
      List<Leaf> target = anchors.get(alias.getAlias().getValue());
      if (target == null) {
        throw refusal(
            file,
            event.getStartMark(),
            "malformed YAML: no anchor &" + alias.getAlias() + " ends before this alias");
      }
      return target;
    }
    List<Leaf> leaves = new ArrayList<>();
    if (event instanceof ScalarEvent scalar) {
      leaves.add(new Leaf("", YamlTemplate.unmasked(scalar.getValue())));
    } else if (event.getEventId() == Event.ID.MappingStart) {
      mapping(leaves, depth);
    } else {
      while (events.next() instanceof NodeEvent item) {
        add(leaves, "", node(item, depth + 1), item);
      }
    }
    event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), leaves));
    return leaves;
  }

  private void mapping(List<Leaf> leaves, int depth) throws UnreadableException {
    List<Leaf> merged = new ArrayList<>();
    Set<String> ownKeys = new HashSet<>();
    while (events.next() instanceof NodeEvent keyEvent) {
      List<Leaf> keys = node(keyEvent, depth + 1);
      String key = keys.isEmpty() ? "" : keys.get(0).value;
      List<Leaf> value = node((NodeEvent) events.next(), depth + 1);
      if (key.equals("<<")) {
        add(merged, "", value, keyEvent);
      } else {
        ownKeys.add(key);
        add(leaves, key, value, keyEvent);
      }
    }
    for (Leaf leaf : merged) {
      int dot = leaf.key.indexOf('.');
      if (!ownKeys.contains(leaf.key)
          && (dot < 0 || !ownKeys.contains(leaf.key.substring(0, dot)))) {
        leaves.add(leaf);
      }
    }
  }

  private void add(List<Leaf> leaves, String key, List<Leaf> below, Event at)
      throws UnreadableException {
    for (Leaf leaf : below) {
      characters += key.length() + leaf.key.length();
      if (++values > MAX_VALUES || characters > MAX_CHARACTERS) {
        throw refusal(
            file, at.getStartMark(), "with its aliases and nesting it has too many values");
      }
      leaves.add(
          key.isEmpty()
              ? leaf
              : new Leaf(leaf.key.isEmpty() ? key : key + "." + leaf.key, leaf.value));
    }
  }

  private static UnreadableException refusal(Path file, Optional<Mark> mark, String cause) {
    Site site =
        mark.map(at -> new Site(file, at.getLine() + 1, at.getColumn() + 1, 0))
            .orElse(Site.startOf(file));
    return new UnreadableException(new Problem(site, YamlTemplate.unmasked(cause)));
  }
}
