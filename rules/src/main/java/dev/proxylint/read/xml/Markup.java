package dev.proxylint.read.xml;

/** Finds tags in XML text. StAX cannot: it tells only roughly where a tag ends. */
final class Markup {
  private Markup() {}

  /** The offset of the name in the next start tag, or -1. */
  static int nextStartTag(String text, int from) {
    int at = nextTagOrDoctype(text, from);
    while (at >= 0 && text.charAt(at + 1) == '!') {
      at = nextTagOrDoctype(text, endOfDoctype(text, at));
    }
    return at < 0 ? -1 : at + 1;
  }

  static int endOfName(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) > ' ' && "/><".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  /** The offset of the DOCTYPE before the root element, or -1. */
  static int doctype(String text) {
    int at = nextTagOrDoctype(text, 0);
    return at >= 0 && text.charAt(at + 1) == '!' ? at : -1;
  }

  static int endOfDoctype(String text, int start) {
    boolean inSubset = false;
    int at = start;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '"' || c == '\'') {
        at = after(text, String.valueOf(c), at + 1);
      } else if (text.startsWith("<!--", at)) {
        at = after(text, "-->", at + 4);
      } else if (c == '>' && !inSubset) {
        return at + 1;
      } else {
        inSubset = c == '[' || (inSubset && c != ']');
        at++;
      }
    }
    return at;
  }

  private static int nextTagOrDoctype(String text, int from) {
    int at = text.indexOf('<', from);
    while (at >= 0 && at + 1 < text.length()) {
      char next = text.charAt(at + 1);
      int resume = at + 1;
      if (next == '?') {
        resume = after(text, "?>", at + 2);
      } else if (next != '!') {
        if (next == '_' || next == ':' || next > 0x7F || Character.isLetter(next)) {
          return at;
        }
      } else if (text.startsWith("<!--", at)) {
        resume = after(text, "-->", at + 4);
      } else if (text.startsWith("<![CDATA[", at)) {
        resume = after(text, "]]>", at);
      } else if (text.startsWith("<!DOCTYPE", at)) {
        return at;
      }
      at = text.indexOf('<', resume);
    }
    return -1;
  }

  private static int after(String text, String end, int from) {
    int at = text.indexOf(end, from);
    return at < 0 ? text.length() : at + end.length();
  }
}
