package dev.proxylint.config;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Words a complaint about an unknown name, with the nearest known one. */
public final class Spelling {
  private static final int LONGEST_SHOWN = 80;
  private static final int MOST_LISTED = 8;

  private Spelling() {}

  /** Such as {@code unknown key 'rule'; did you mean 'rules'?}. */
  public static String unknown(String what, String name, Collection<String> known) {
    String shown = name.length() > LONGEST_SHOWN ? name.substring(0, LONGEST_SHOWN) + "..." : name;
    String complaint = "unknown " + what + " '" + shown + "'; ";
    String nearest = Collections.min(known, Comparator.comparingInt(each -> cost(shown, each)));
    boolean close = cost(shown, nearest) <= Math.max(2, shown.length() / 3);
    if (close || (known.size() > MOST_LISTED && cost(shown, nearest) <= nearest.length() / 2)) {
      return complaint + "did you mean '" + nearest + "'?";
    }
    return complaint + "use one of " + String.join(", ", known);
  }

  private static int cost(String typed, String known) {
    String a = letters(typed);
    String b = letters(known);
    int distance = editDistance(a, b);
    boolean partOfIt = a.length() >= 4 && (b.contains(a) || a.contains(b));
    return partOfIt ? Math.min(distance, 2) : distance;
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
  }

  private static int editDistance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
