package dev.proxylint.read.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file, without its byte-order mark and with its line ends as they are.
 *
 * @param charset the character set that it was decoded with
 */
public record SourceText(String text, Charset charset) {
  private static final int MEGABYTE = 1 << 20;
  private static final int MAX_BYTES = 16 * MEGABYTE;

  /** Reads a file in the declared character set if its bytes allow that, else in a detected one. */
  public static SourceText read(Path file, @Nullable Charset declared) throws UnreadableException {
    return decode(file, bytesOf(file), declared);
  }

  /** All of a file, unless it is over the size limit. */
  public static byte[] bytesOf(Path file) throws UnreadableException {
    try {
      long size = sizeOf(file);
      if (size > MAX_BYTES) {
        throw UnreadableException.of(
            file,
            "it has %s MB, and the limit is %s MB"
                .formatted((size + MEGABYTE - 1) / MEGABYTE, MAX_BYTES / MEGABYTE));
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw UnreadableException.of(file, e);
    }
  }

  /** The text of a file's first bytes. The last character may be damaged by the cut. */
  public static String head(Path file, int bytes) throws UnreadableException {
    try {
      int wanted = (int) Math.min(bytes, sizeOf(file));
      try (InputStream in = Files.newInputStream(file)) {
        return head(in.readNBytes(wanted));
      }
    } catch (IOException e) {
      throw UnreadableException.of(file, e);
    }
  }

  /** Decodes just well enough to read ASCII markup. */
  private static String head(byte[] bytes) {
    UnicodeForm form = UnicodeForm.of(bytes);
    return form == null ? new String(bytes, StandardCharsets.ISO_8859_1) : form.decode(bytes);
  }

  public static SourceText decode(Path file, byte[] bytes, @Nullable Charset declared)
      throws UnreadableException {
    UnicodeForm form = UnicodeForm.of(bytes);
    SourceText source =
        form == null
            ? unmarked(bytes, declared)
            : new SourceText(form.decode(bytes), form.charset());
    boolean suspect = source.text.indexOf(0) >= 0 || !source.charset.equals(StandardCharsets.UTF_8);
    if (suspect && isBinary(source.text)) {
      throw UnreadableException.of(file, "it holds binary data, not text");
    }
    return source;
  }

  /** The character set of this name, or null if there is none. */
  public static @Nullable Charset charsetNamed(@Nullable String name) {
    try {
      return name == null || name.isBlank() ? null : Charset.forName(name.strip());
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  private static long sizeOf(Path file) throws IOException, UnreadableException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    // Opening a named pipe would wait for ever.
    if (!attributes.isRegularFile()) {
      throw UnreadableException.of(file, "it is not a regular file");
    }
    return attributes.size();
  }

  private static SourceText unmarked(byte[] bytes, @Nullable Charset declared) {
    // Almost any bytes are valid UTF-16, and real UTF-16 has been recognised by now.
    if (declared != null && !declared.name().contains("UTF-")) {
      String text = CodePages.strictly(bytes, declared);
      if (text != null) {
        return new SourceText(text, declared);
      }
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') < 0 || CodePages.strictly(bytes, StandardCharsets.UTF_8) != null) {
      return new SourceText(text, StandardCharsets.UTF_8);
    }
    return CodePages.detect(bytes, text);
  }

  /** A stray control character in a literal is legal Java; one in fifty characters is not text. */
  private static boolean isBinary(String text) {
    int length = Math.min(text.length(), 8192);
    int controls = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c < '\t' || (c > '\r' && c < 0x1A)) {
        controls++;
      }
    }
    return controls > 2 && controls * 50 > length;
  }
}
