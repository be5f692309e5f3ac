package dev.proxylint.config;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A pattern in the manner of {@code .gitignore}. The JDK's globs differ from what users expect:
 * their {@code **} cannot stand for no folder at all, and they backtrack without bound.
 */
record PathPattern(List<String> segments, boolean negated) {
  private static final String ANY_FOLDERS = "**";

  static PathPattern parse(String text) {
    if (text.chars().anyMatch(c -> "[]{}".indexOf(c) >= 0)) {
      throw new IllegalArgumentException("the only wildcards are *, ** and ?");
    }
    boolean negated = text.startsWith("!");
    String pattern = text.substring(negated ? 1 : 0).replace('\\', '/');
    List<String> segments = new ArrayList<>(List.of(pattern.split("/")));
    if (segments.size() == 1) {
      segments.add(0, ANY_FOLDERS);
    }
    segments.removeIf(segment -> segment.isEmpty() || segment.equals("."));
    return new PathPattern(List.copyOf(segments), negated);
  }

  /** Whether the path of these names, or a folder above it, matches. */
  boolean covers(List<String> names) {
    BitSet reached = new BitSet();
    reached.set(0);
    for (String segment : segments) {
      BitSet next = new BitSet();
      for (int at = reached.nextSetBit(0); at >= 0; at = reached.nextSetBit(at + 1)) {
        if (segment.equals(ANY_FOLDERS)) {
          next.set(at, names.size() + 1);
        } else if (at < names.size() && matches(segment, names.get(at))) {
          next.set(at + 1);
        }
      }
      reached = next;
    }
    return !reached.isEmpty();
  }

  private static boolean matches(String segment, String name) {
    int s = 0;
    int n = 0;
    int star = -1;
    int resume = 0;
    while (n < name.length()) {
      char wanted = s < segment.length() ? segment.charAt(s) : '/';
      if (wanted == '*') {
        star = s++;
        resume = n;
      } else if (wanted == '?' || wanted == name.charAt(n)) {
        s++;
        n++;
      } else if (star >= 0) {
        s = star + 1;
        n = ++resume;
      } else {
        return false;
      }
    }
    return segment.substring(s).chars().allMatch(c -> c == '*');
  }
}
