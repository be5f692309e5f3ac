package dev.proxylint.report;

/** Keeps users' text from acting on a terminal, a build log or a markup parser. */
public final class Printable {
  private static final int CONTROL_PICTURES = 0x2400;
  private static final int REPLACEMENT = 0xFFFD;

  private Printable() {}

  /** One line of the same length, in which control characters are shown and not obeyed. */
  public static String line(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      shown.appendCodePoint(visible(c));
      i += Character.charCount(c);
    }
    return shown.toString();
  }

  /** A {@link #line} for the content or an attribute of an XML or HTML element. */
  static String markup(String text) {
    return line(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static int visible(int c) {
    if (c < ' ') {
      return CONTROL_PICTURES + c;
    }
    boolean breaksOrReorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    boolean noCharacter = Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
    return Character.isISOControl(c) || breaksOrReorders || noCharacter ? REPLACEMENT : c;
  }
}
