package dev.proxylint.fix;

import dev.proxylint.read.java.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The imports of a file, and the changes to them. The place of a new one depends on the file alone,
 * so two fixes that need it make the same edit.
 */
final class ImportList {
  /** From the token {@code import} to the semicolon. */
  private record Import(String name, boolean isStatic, int first, int last) {}

  private final Layout layout;
  private final Tokens tokens;
  private final List<Import> written = new ArrayList<>();
  private final Set<String> added = new TreeSet<>();
  private @Nullable Import removed;

  ImportList(Layout layout) {
    this.layout = layout;
    this.tokens = layout.tokens();
    for (int first : tokens.occurrences("import")) {
      int last = tokens.find(first, ";");
      boolean isStatic = tokens.is(first + 1, "static");
      String name =
          IntStream.range(first + (isStatic ? 2 : 1), last)
              .mapToObj(tokens::text)
              .collect(Collectors.joining());
      written.add(new Import(name, isStatic, first, last));
    }
  }

  boolean has(String name) {
    return written.stream().anyMatch(each -> each.name().equals(name));
  }

  /** The import that spells out a simple name. */
  @Nullable String single(String simpleName) {
    return Stream.concat(written.stream().map(Import::name), added.stream())
        .filter(name -> name.endsWith("." + simpleName))
        .findFirst()
        .orElse(null);
  }

  void add(String name) {
    added.add(name);
  }

  /** A fix removes one import at most. */
  void remove(String name) {
    removed = written.stream().filter(each -> each.name().equals(name)).findFirst().orElse(null);
  }

  void write(Patch patch) {
    List<Import> kept =
        written.stream().filter(each -> !each.isStatic() && !each.equals(removed)).toList();
    if (kept.isEmpty()) {
      writeFirst(patch);
      return;
    }
    added.forEach(name -> writeAmong(kept, name, patch));
    if (removed != null) {
      delete(removed, patch);
    }
  }

  /** With its line, unless something else is on it. */
  private void delete(Import old, Patch patch) {
    int end = tokens.end(old.last());
    String lineEnd = layout.lineEnd(end);
    if (layout.startsLine(old.first())
        && tokens.source().startsWith(lineEnd, end)
        && !tokens.text(old.first(), old.last()).contains("/")) {
      patch.splice(layout.lineStart(old.first()), end + lineEnd.length(), "");
    } else {
      patch.replace(old.first(), old.last(), "");
    }
  }

  /** In the order of the alphabet, within the group that starts with the same segment. */
  private void writeAmong(List<Import> kept, String name, Patch patch) {
    String root = name.substring(0, name.indexOf('.') + 1);
    List<Import> group = kept.stream().filter(each -> each.name().startsWith(root)).toList();
    List<Import> neighbours = group.isEmpty() ? kept : group;
    Import previous = null;
    for (Import each : neighbours) {
      if (each.name().compareTo(name) < 0
          && (previous == null || each.name().compareTo(previous.name()) > 0)) {
        previous = each;
      }
    }
    if (previous == null) {
      int next = neighbours.get(0).first();
      patch.before(next, "import " + name + ";" + layout.gapBefore(next));
    } else {
      patch.insert(
          layout.after(previous.last()),
          layout.gapBefore(previous.first()) + "import " + name + ";");
    }
  }

  private void writeFirst(Patch patch) {
    String lines =
        added.stream().map(name -> "import " + name + ";").collect(Collectors.joining("\n"));
    if (removed != null) {
      patch.replace(removed.first(), removed.last(), lines);
    } else if (!lines.isEmpty() && written.isEmpty() && !tokens.is(0, "package")) {
      patch.insert(0, lines + "\n\n");
    } else if (!lines.isEmpty()) {
      int last = written.isEmpty() ? tokens.find(0, ";") : written.get(written.size() - 1).last();
      patch.insert(layout.after(last), "\n\n" + lines);
    }
  }
}
