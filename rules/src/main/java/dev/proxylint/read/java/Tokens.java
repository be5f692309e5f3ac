package dev.proxylint.read.java;

import dev.proxylint.model.Extent;
import dev.proxylint.model.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The words, literals and symbols of a Java text, by number, for code that edits the text. */
public final class Tokens {
  private record Token(String text, int start, int end) {}

  private final JavaText file;
  private final String text;
  private final List<Token> all = new ArrayList<>();

  public Tokens(Path path, String text) {
    this.file = new JavaText(path, text);
    this.text = text;
    Lexer lexer = new Lexer(file.chars(0, file.length()), false);
    while (lexer.next() != Lexer.END) {
      all.add(new Token(lexer.text(), lexer.start, lexer.end));
    }
  }

  /** The whole text, as written. */
  public String source() {
    return text;
  }

  public int count() {
    return all.size();
  }

  /** Empty for a number that no token has. */
  public String text(int token) {
    return get(token).text();
  }

  /** As written, from the first to the last of some tokens. */
  public String text(int first, int last) {
    return text.substring(start(first), Math.max(start(first), end(last)));
  }

  public boolean is(int token, String expected) {
    return text(token).equals(expected);
  }

  /** The offset of its first character. */
  public int start(int token) {
    return get(token).start();
  }

  /** The offset after its last character. */
  public int end(int token) {
    return get(token).end();
  }

  /** The line and column of an offset. */
  public Site site(int offset) {
    return file.site(offset, 0);
  }

  public int at(Site site) {
    return at(site.line(), site.column());
  }

  public int first(Extent extent) {
    return at(extent.line(), extent.column());
  }

  public int last(Extent extent) {
    return at(extent.endLine(), extent.endColumn());
  }

  /** From an opening round, square or curly bracket to the one that closes it. */
  public int closing(int open) {
    int depth = 0;
    for (int token = open; token < count(); token++) {
      switch (text(token)) {
        case "(", "[", "{" -> depth++;
        case ")", "]", "}" -> depth--;
        default -> {}
      }
      if (depth == 0) {
        return token;
      }
    }
    return count();
  }

  /** The first of some texts from a token on, outside any brackets that open on the way. */
  public int find(int from, String... texts) {
    List<String> wanted = List.of(texts);
    int token = from;
    while (token < count() && !wanted.contains(text(token))) {
      token = closing(token) + 1;
    }
    return token;
  }

  /** The last token of the dotted name that starts here. */
  public int endOfName(int first) {
    int last = first;
    while (is(last + 1, ".")) {
      last += 2;
    }
    return last;
  }

  /** The first token of the dotted name that ends here. */
  public int startOfName(int last) {
    int first = last;
    while (is(first - 1, ".")) {
      first -= 2;
    }
    return first;
  }

  /** The last token of the annotation whose {@code @} is here. */
  public int endOfAnnotation(int sign) {
    int name = endOfName(sign + 1);
    return is(name + 1, "(") ? closing(name + 1) : name;
  }

  /** The first token of the class type, with any type arguments, that ends here. */
  public int startOfType(int last) {
    int token = last;
    for (int depth = 0; token > 0 && (depth > 0 || is(token, ">")); token--) {
      depth += is(token, ">") ? 1 : is(token, "<") ? -1 : 0;
    }
    return startOfName(token);
  }

  /** The places of a word from one token to another, both included. */
  public List<Integer> occurrences(String word, int first, int last) {
    return IntStream.rangeClosed(first, last).filter(token -> is(token, word)).boxed().toList();
  }

  public List<Integer> occurrences(String word) {
    return occurrences(word, 0, count() - 1);
  }

  /** The last token that starts at or before a position. */
  private int at(int line, int column) {
    int low = 0;
    for (int high = count(); high - low > 1; ) {
      int middle = (low + high) >>> 1;
      Site site = site(start(middle));
      if (site.line() < line || (site.line() == line && site.column() <= column)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private Token get(int token) {
    int edge = token < 0 ? 0 : text.length();
    return token >= 0 && token < all.size() ? all.get(token) : new Token("", edge, edge);
  }
}
