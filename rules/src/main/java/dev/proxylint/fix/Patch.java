package dev.proxylint.fix;

import dev.proxylint.api.Fix;
import dev.proxylint.model.Site;
import dev.proxylint.read.java.Tokens;
import dev.proxylint.resolve.JavaClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The edits of one fix to the file of a class. */
final class Patch {
  private record Splice(int end, String text) {}

  private final JavaClass type;
  private final Layout layout;
  private final Tokens tokens;
  private final Names names;
  private final Map<Integer, Splice> splices = new TreeMap<>();

  Patch(JavaClass type, Layout layout) {
    this.type = type;
    this.layout = layout;
    this.tokens = layout.tokens();
    this.names = new Names(type, layout);
  }

  Layout layout() {
    return layout;
  }

  Tokens tokens() {
    return tokens;
  }

  Names names() {
    return names;
  }

  /** Texts for one offset follow each other in the order of the calls. */
  void splice(int start, int end, String text) {
    splices.merge(
        start,
        new Splice(end, text),
        (first, next) -> new Splice(Math.max(first.end(), end), first.text() + text));
  }

  void insert(int offset, String text) {
    splice(offset, offset, text);
  }

  void before(int token, String text) {
    insert(tokens.start(token), text);
  }

  void after(int token, String text) {
    insert(tokens.end(token), text);
  }

  /** Makes the type of the variable with this name the type argument of another class. */
  void wrapType(int name, String wrapper) {
    before(tokens.startOfType(name - 1), wrapper + "<");
    after(name - 1, ">");
  }

  /** Replaces tokens, both ends included. Comments between them stay, before the new text. */
  void replace(int first, int last, String text) {
    StringBuilder comments = new StringBuilder();
    for (int token = first; token < last; token++) {
      String gap = tokens.source().substring(tokens.end(token), tokens.start(token + 1));
      comments.append(gap.isBlank() ? "" : gap.stripLeading());
    }
    splice(tokens.start(first), tokens.end(last), comments + text);
  }

  /** The fix; empty if it needs a class that this file cannot name. */
  Optional<Fix> titled(String title) {
    names.writeImports(this);
    List<Fix.Edit> edits = new ArrayList<>();
    splices.forEach(
        (start, splice) -> {
          Site from = tokens.site(start);
          Site to = tokens.site(splice.end());
          String text = splice.text().replaceAll("\r\n|\r|\n", layout.lineEnd(start));
          edits.add(
              new Fix.Edit(
                  type.source().path(), from.line(), from.column(), to.line(), to.column(), text));
        });
    return names.areSound() ? Optional.of(new Fix(title, List.copyOf(edits))) : Optional.empty();
  }
}
