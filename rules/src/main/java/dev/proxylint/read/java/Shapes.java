package dev.proxylint.read.java;

import com.github.javaparser.ast.Node;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The trees of pieces that recur. With {@link Aliases} most members and statements have the text of
 * an earlier one, and need no parse. The trees are shared, so nothing may change them.
 */
final class Shapes {
  /** A tree takes some 500 bytes a token. */
  private static final int MAX_TOKENS = 40_000;

  private static final int MAX_TOKENS_EACH = 80;

  private static final Map<String, Node> TREES = new ConcurrentHashMap<>();
  private static final AtomicInteger TOKENS = new AtomicInteger();

  /** The hashes of texts that have been met. A lost or torn entry only costs a parse. */
  private static final int[] MET = new int[1 << 16];

  private Shapes() {}

  static @Nullable Node find(String text) {
    return TREES.get(text);
  }

  /** Keeps a tree from the second time on: most texts that are new never come again. */
  static void offer(String text, int tokens, Node tree) {
    int hash = text.hashCode();
    int slot = (hash ^ (hash >>> 16)) & (MET.length - 1);
    if (MET[slot] == hash && tokens <= MAX_TOKENS_EACH) {
      if (TOKENS.addAndGet(tokens) > MAX_TOKENS) {
        TOKENS.set(tokens);
        TREES.clear();
      }
      TREES.put(text, tree);
    }
    MET[slot] = hash;
  }
}
