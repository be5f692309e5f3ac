package dev.proxylint.config;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Damages the text of a settings file at random. */
public final class Mutations {
  private static final List<String> PIECES =
      List.of(
          "[",
          "]",
          "{",
          "}",
          ":",
          ",",
          "\"",
          "'",
          "\n",
          "\t",
          "- ",
          "&a ",
          "*a",
          "!!",
          "!<",
          "? ",
          "%",
          "\\",
          "\"\\U",
          "\\u0000",
          "\\ud800",
          "|",
          ">9",
          "<<: ",
          "null",
          "1e999",
          "\0",
          "😀",
          "---\n",
          "%YAML 9.9\n");

  private Mutations() {}

  public static byte[] of(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int count = 1 + random.nextInt(3); count > 0 && text.length() > 0; count--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(30));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1, 2 -> text.delete(at, end);
        case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        default -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    if (bytes.length > 0 && random.nextInt(5) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }
}
