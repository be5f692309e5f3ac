package dev.proxylint.container.spring;

import java.util.Locale;

/** Tells a slip of the pen from another word. */
final class Spelling {
  private Spelling() {}

  /** Whether two names differ only in case, or by one letter added, dropped, changed or swapped. */
  static boolean isClose(String known, String written) {
    String given = written.strip().toLowerCase(Locale.ROOT);
    int shortest = Math.min(known.length(), given.length());
    int head = 0;
    while (head < shortest && known.charAt(head) == given.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shortest
        && known.charAt(known.length() - 1 - tail) == given.charAt(given.length() - 1 - tail)) {
      tail++;
    }
    return Math.max(known.length(), given.length()) - head - tail <= 2;
  }
}
