package dev.proxylint.read.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Stand-ins of one or two letters for the names and strings of a text. JavaParser spends almost
 * half its time on their characters, so it gets the stand-ins, and its tree the real ones back.
 */
final class Aliases {
  private static final int LETTERS = 26;
  private static final Set<String> KEYWORDS =
      Set.of(
          ("abstract assert boolean break byte case catch char class const continue default do double"
                  + " else enum extends false final finally float for goto if implements import instanceof"
                  + " int interface long native new non null package permits private protected public record"
                  + " return sealed short static strictfp super switch synchronized this throw throws"
                  + " transient true try var void volatile when while yield _ module open opens exports"
                  + " provides requires to transitive uses with")
              .split(" ", -1));

  private final Map<String, String> given = new HashMap<>();
  private final List<String> real = new ArrayList<>();

  /** What stands for a word: a keyword stands for itself. */
  String ofWord(String word) {
    String alias = given.get(word);
    if (alias == null) {
      alias = KEYWORDS.contains(word) ? word : next(word.intern());
      given.put(word, alias);
    }
    return alias;
  }

  /** What stands between the quotes for the content of a string, with its escapes as written. */
  String ofString(String content) {
    return next(content);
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

  void restore(Node tree) {
    for (Deque<Node> open = new ArrayDeque<>(List.of(tree)); !open.isEmpty(); ) {
      Node node = open.pop();
      if (node instanceof SimpleName name) {
        name.setIdentifier(restore(name.getIdentifier()));
        continue;
      } else if (node instanceof Name name) {
        name.setIdentifier(restore(name.getIdentifier()));
      } else if (node instanceof MethodReferenceExpr reference) {
        reference.setIdentifier(restore(reference.getIdentifier()));
      } else if (node instanceof StringLiteralExpr text) {
        text.setValue(restore(text.getValue()));
      }
      List<Node> children = node.getChildNodes();
      for (int i = 0; i < children.size(); i++) {
        open.push(children.get(i));
      }
    }
  }

  /** A, B, ... Z, AA, AB and so on; no keyword has a capital. */
  private String next(String text) {
    real.add(text);
    StringBuilder alias = new StringBuilder(2);
    for (int rest = real.size(); rest > 0; rest = (rest - 1) / LETTERS) {
      alias.insert(0, (char) ('A' + (rest - 1) % LETTERS));
    }
    return alias.toString();
  }
}
