package dev.proxylint.read.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A Unicode encoding that the bytes themselves give away, and the length of its mark. */
record UnicodeForm(Charset charset, int markLength) {
  static @Nullable UnicodeForm of(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return new UnicodeForm(StandardCharsets.UTF_8, 3);
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return new UnicodeForm(Charset.forName("UTF-32LE"), 4);
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return new UnicodeForm(Charset.forName("UTF-32BE"), 4);
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return new UnicodeForm(StandardCharsets.UTF_16LE, 2);
    }
    if (startsWith(bytes, 0xFE, 0xFF)) {
      return new UnicodeForm(StandardCharsets.UTF_16BE, 2);
    }
    return unmarked(bytes);
  }

  String decode(byte[] bytes) {
    String text = new String(bytes, markLength, bytes.length - markLength, charset);
    // Tools that add a mark without looking leave two.
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Code is largely ASCII, so in UTF-16 every second byte tends to be zero. */
  private static @Nullable UnicodeForm unmarked(byte[] bytes) {
    int pairs = Math.min(bytes.length, 512) / 2;
    int evenZeros = 0;
    int oddZeros = 0;
    for (int i = 0; i < pairs; i++) {
      evenZeros += bytes[2 * i] == 0 ? 1 : 0;
      oddZeros += bytes[2 * i + 1] == 0 ? 1 : 0;
    }
    if (oddZeros * 10 > pairs && oddZeros > 2 + evenZeros * 4) {
      return new UnicodeForm(StandardCharsets.UTF_16LE, 0);
    }
    if (evenZeros * 10 > pairs && evenZeros > 2 + oddZeros * 4) {
      return new UnicodeForm(StandardCharsets.UTF_16BE, 0);
    }
    return null;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
