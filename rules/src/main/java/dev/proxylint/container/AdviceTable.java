package dev.proxylint.container;

import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Table;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Which annotation is which advice: the table {@code advice.txt}, and the user's additions. */
public final class AdviceTable {
  private static final Map<String, List<String>> SECTIONS =
      Table.read(AdviceTable.class, "advice.txt");

  private final Map<String, String> own;
  private final Map<String, Map<String, Row>> rows = new HashMap<>();

  /**
   * One annotation.
   *
   * @param feature what has to be switched on for it; empty if nothing
   * @param traits as explained in the table
   */
  public record Row(Advice.Kind kind, String feature, Set<String> traits) {
    /** Of the annotations in one group, only those of the nearest declaration count. */
    public String group(Mark mark) {
      return traits.contains("exclusive")
          ? kind + feature
          : kind + feature + mark.type().simpleName();
    }
  }

  AdviceTable(Map<String, String> own) {
    this.own = own;
  }

  /** The row of an annotation in a container's section, or null. */
  public @Nullable Row find(String section, Mark mark) {
    for (String key : mark.type().keys()) {
      Row row = rowsOf(section).get(key);
      if (row != null) {
        return row;
      }
    }
    return null;
  }

  /** The simple names of the annotations in a section, and the other given ones. */
  public Set<String> vocabulary(String section, String... others) {
    Set<String> names = new TreeSet<>(Arrays.asList(others));
    rowsOf(section).keySet().forEach(name -> names.add(name.substring(name.lastIndexOf('.') + 1)));
    return names;
  }

  /** The simple names of the annotations of one kind, in any container. */
  public Set<String> namesOf(Advice.Kind kind) {
    Set<String> names = new TreeSet<>();
    SECTIONS.keySet().stream()
        .flatMap(heading -> Table.words(heading).stream())
        .flatMap(section -> rowsOf(section).entrySet().stream())
        .filter(row -> row.getValue().kind() == kind)
        .forEach(row -> names.add(row.getKey().substring(row.getKey().lastIndexOf('.') + 1)));
    return names;
  }

  private Map<String, Row> rowsOf(String section) {
    return rows.computeIfAbsent(section, this::read);
  }

  private Map<String, Row> read(String section) {
    Map<String, Row> found = new HashMap<>();
    SECTIONS.forEach(
        (heading, lines) -> {
          for (String line : Table.words(heading).contains(section) ? lines : List.<String>of()) {
            List<String> words = Table.words(line);
            String feature = words.size() > 2 && !words.get(2).equals("-") ? words.get(2) : "";
            Set<String> traits = Set.copyOf(words.subList(Math.min(3, words.size()), words.size()));
            found.put(words.get(0), new Row(kind(words.get(1)), feature, traits));
          }
        });
    own.forEach(
        (name, kind) -> found.put(name.replace('$', '.'), new Row(kind(kind), "", Set.of("own"))));
    return found;
  }

  private static Advice.Kind kind(String name) {
    return Advice.Kind.valueOf(name.toUpperCase(Locale.ROOT));
  }
}
