package dev.proxylint.read.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells GBK, Shift JIS and Windows-1252 apart. Of those in which the bytes are valid, the one wins
 * that gives everyday characters and leaves string literals intact.
 */
final class CodePages {
  private static final String WESTERN_SIGNS = "€…‘’“”„•–—™\u00A0¡£§©«®°±²³´µ·»½¿";

  private CodePages() {}

  /** The text, or null if the bytes are not valid in the character set. */
  static @Nullable String strictly(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException invalid) {
      return null;
    }
  }

  /** Decodes bytes that are not valid UTF-8, given what a lenient UTF-8 decoder made of them. */
  static SourceText detect(byte[] bytes, String asUtf8) {
    if (isDamagedUtf8(asUtf8)) {
      return new SourceText(asUtf8, StandardCharsets.UTF_8);
    }
    SourceText best = decoded(bytes, "windows-1252");
    if (best == null) {
      best =
          new SourceText(
              new String(bytes, StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1);
    }
    int bestScore = westernScore(best.text()) - 4 * brokenLiterals(best.text());
    for (String name : List.of("GBK", "windows-31j", "GB18030")) {
      SourceText candidate = decoded(bytes, name);
      if (candidate != null) {
        int score =
            easternScore(bytes, name.equals("windows-31j")) - 4 * brokenLiterals(candidate.text());
        if (score > bestScore) {
          best = candidate;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private static @Nullable SourceText decoded(byte[] bytes, String name) {
    Charset charset = SourceText.charsetNamed(name);
    String text = charset == null ? null : strictly(bytes, charset);
    return charset == null || text == null ? null : new SourceText(text, charset);
  }

  /** Other code pages form valid UTF-8 sequences only now and then. */
  private static boolean isDamagedUtf8(String text) {
    int good = 0;
    int bad = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\uFFFD') {
        bad++;
      } else if (c > 0x7F) {
        good++;
      }
    }
    return good > 4 * bad;
  }

  /** Western text has accented letters within words, and seldom three in a row. */
  private static int westernScore(String text) {
    int score = 0;
    for (int start = 0; start < text.length(); start++) {
      int end = start;
      while (end < text.length() && text.charAt(end) > 0x7F) {
        end++;
      }
      boolean inWord =
          end > start
              && ((start > 0 && isLetter(text.charAt(start - 1)))
                  || (end < text.length() && isLetter(text.charAt(end))));
      for (int i = start; i < end; i++) {
        char c = text.charAt(i);
        if (end - start > 3) {
          score--;
        } else if ((c >= 0xC0 && c <= 0xFF)
            ? inWord
            : (end - start == 1 && WESTERN_SIGNS.indexOf(c) >= 0)) {
          score++;
        }
      }
      start = end;
    }
    return score;
  }

  /** Both code pages keep their punctuation and their everyday characters in a few rows. */
  private static int easternScore(byte[] bytes, boolean japanese) {
    int score = 0;
    boolean afterLetter = false;
    for (int i = 0; i < bytes.length; i++) {
      int lead = bytes[i] & 0xFF;
      if (lead < 0x80) {
        afterLetter = isLetter(lead);
        continue;
      }
      if (!(japanese && lead >= 0xA1 && lead <= 0xDF) && i + 1 < bytes.length) {
        int trail = bytes[++i] & 0xFF;
        boolean everyday =
            japanese
                ? lead <= 0x83 || (lead >= 0x88 && lead <= 0x98)
                : trail >= 0xA1
                    && ((lead >= 0xA1 && lead <= 0xA5) || (lead >= 0xB0 && lead <= 0xD7));
        boolean alone = i + 1 == bytes.length || bytes[i + 1] >= 0;
        boolean beforeLetter = i + 1 < bytes.length && isLetter(bytes[i + 1]);
        boolean inWord = alone && (afterLetter || (beforeLetter && isLetter(trail)));
        score += inWord ? 0 : everyday ? 3 : trail >= 0x80 ? 1 : 0;
      }
      afterLetter = false;
    }
    return score;
  }

  /** Counts the marks of a second byte taken for a backslash, or the other way round. */
  private static int brokenLiterals(String text) {
    int broken = 0;
    boolean inString = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        inString = !inString;
      } else if (c == '\n' || c == '\r') {
        broken += inString ? 1 : 0;
        inString = false;
      } else if (c == '\\' && inString && i + 1 < text.length()) {
        broken += "btnfrsu01234567\"'\\".indexOf(text.charAt(++i)) < 0 ? 1 : 0;
      }
    }
    return broken + (inString ? 1 : 0);
  }

  private static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
