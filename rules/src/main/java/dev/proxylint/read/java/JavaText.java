package dev.proxylint.read.java;

import dev.proxylint.model.Lazy;
import dev.proxylint.model.Site;
import java.nio.file.Path;
import java.util.Arrays;

/** The text of a Java file, with its lines. */
final class JavaText {
  /** Pads a translated Unicode escape to its written length, so that offsets stay true. */
  static final char FILLER = '\0';

  private final Path path;
  private final String written;
  private final boolean escaped;
  private final String translated;
  private final Lazy<int[]> lineStarts = new Lazy<>(this::findLineStarts);

  JavaText(Path path, String written) {
    this.path = path;
    this.written = written;
    this.escaped = written.contains("\\u");
    this.translated = escaped ? translate(written) : written;
  }

  int length() {
    return translated.length();
  }

  /** A stretch of the text with Unicode escapes translated. */
  char[] chars(int from, int to) {
    char[] chars = new char[to - from];
    translated.getChars(from, to, chars, 0);
    return chars;
  }

  Site site(int offset, int length) {
    int[] starts = lineStarts.get();
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Site(path, line + 1, offset - starts[line] + 1, writtenLength(offset, length));
  }

  private int writtenLength(int offset, int length) {
    if (!escaped) {
      return length;
    }
    int end = offset;
    for (int counted = 0; counted < length && end < translated.length(); counted++) {
      do {
        end++;
      } while (end < translated.length() && translated.charAt(end) == FILLER);
    }
    return end - offset;
  }

  private int[] findLineStarts() {
    int[] starts = new int[written.length() / 32 + 2];
    int count = 1;
    int feed = written.indexOf('\n');
    int back = written.indexOf('\r');
    while (feed >= 0 || back >= 0) {
      int end = back < 0 || (feed >= 0 && feed <= back + 1) ? feed : back;
      starts = count < starts.length ? starts : Arrays.copyOf(starts, count * 2);
      starts[count++] = end + 1;
      feed = feed == end ? written.indexOf('\n', end + 1) : feed;
      back = back >= 0 && back <= end ? written.indexOf('\r', end + 1) : back;
    }
    return Arrays.copyOf(starts, count);
  }

  private static String translate(String text) {
    char[] chars = text.toCharArray();
    for (int i = text.indexOf('\\'); i >= 0; i = text.indexOf('\\', i)) {
      int digits = i + 1;
      while (digits < chars.length && chars[digits] == 'u') {
        digits++;
      }
      int value = digits > i + 1 ? hex(chars, digits) : -1;
      if (value < 0) {
        i += 2;
        continue;
      }
      Arrays.fill(chars, i, digits + 4, FILLER);
      // An escaped NUL can only stand in a literal, where any other character does as well.
      chars[i] = value == FILLER ? '?' : (char) value;
      i = digits + 4;
    }
    return new String(chars);
  }

  private static int hex(char[] chars, int from) {
    int value = 0;
    for (int i = from; i < from + 4; i++) {
      int digit = i < chars.length ? Character.digit(chars[i], 16) : -1;
      if (digit < 0) {
        return -1;
      }
      value = value * 16 + digit;
    }
    return value;
  }
}
