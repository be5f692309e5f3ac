package dev.proxylint.read.java;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Stand-ins for the names and strings of a piece: A for the first, B for the second and so on.
 * Pieces that differ only in names and strings thus have the same text.
 */
final class Aliases {
  private static final int LETTERS = 26;
  private static final Set<String> RESERVED =
      wordsOf(
          "abstract assert boolean break byte case catch char class const continue default do double"
              + " else enum extends false final finally float for goto if implements import instanceof"
              + " int interface long native new null package private protected public return short"
              + " static strictfp super switch synchronized this throw throws transient true try void"
              + " volatile while _");

  /** Keywords in some places, and names in others. */
  private static final Set<String> CONTEXTUAL =
      wordsOf(
          "non permits record sealed var when yield module open opens exports provides requires to"
              + " transitive uses with");

  private final List<String> real = new ArrayList<>();

  static boolean isKeyword(String word) {
    return word.charAt(0) >= '_' && (RESERVED.contains(word) || CONTEXTUAL.contains(word));
  }

  static boolean isReserved(String word) {
    return RESERVED.contains(word);
  }

  /** Writes the stand-in for a name, or for the content of a string. No keyword has a capital. */
  void write(String text, StringBuilder line) {
    real.add(text);
    write(real.size(), line);
  }

  /** The word or string that a token stands for. */
  String restore(String alias) {
    int index = 0;
    for (int at = 0; at < alias.length(); at++) {
      int letter = alias.charAt(at) - 'A';
      if (letter < 0 || letter >= LETTERS) {
        return alias;
      }
      index = index * LETTERS + letter + 1;
    }
    return index > 0 && index <= real.size() ? real.get(index - 1) : alias;
  }

  private static void write(int number, StringBuilder line) {
    if (number > LETTERS) {
      write((number - 1) / LETTERS, line);
    }
    line.append((char) ('A' + (number - 1) % LETTERS));
  }

  private static Set<String> wordsOf(String text) {
    return new HashSet<>(List.of(text.split(" ", -1)));
  }
}
