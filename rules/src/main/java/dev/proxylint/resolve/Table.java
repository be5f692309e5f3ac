package dev.proxylint.resolve;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the tables of library knowledge that ship in the jar. */
public final class Table {
  private Table() {}

  /**
   * The indented lines under each heading, stripped. Blank lines and lines that start with {@code
   * #} are left out.
   */
  public static Map<String, List<String>> read(Class<?> beside, String name) {
    String text;
    try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
      text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, List<String>> sections = new LinkedHashMap<>();
    List<String> current = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      if (line.startsWith(" ")) {
        current.add(line.strip());
      } else {
        current = sections.computeIfAbsent(line.strip(), key -> new ArrayList<>());
      }
    }
    return sections;
  }

  /** The words of a line. */
  public static List<String> words(String line) {
    List<String> words = new ArrayList<>(Arrays.asList(line.split(" ", -1)));
    words.removeIf(String::isEmpty);
    return words;
  }

  /** Whether a name fits a pattern in which {@code *} stands for any run of characters. */
  public static boolean matches(String pattern, String name) {
    int star = pattern.indexOf('*');
    if (star < 0 || !name.regionMatches(0, pattern, 0, star)) {
      return pattern.equals(name);
    }
    int at = star;
    for (int next = pattern.indexOf('*', star + 1);
        next >= 0;
        next = pattern.indexOf('*', star + 1)) {
      at = name.indexOf(pattern.substring(star + 1, next), at);
      if (at < 0) {
        return false;
      }
      at += next - star - 1;
      star = next;
    }
    int tail = pattern.length() - star - 1;
    return name.length() - at >= tail
        && name.regionMatches(name.length() - tail, pattern, star + 1, tail);
  }
}
