package dev.proxylint.read.gradle;

import dev.proxylint.read.text.FileCache;
import dev.proxylint.read.text.TextCursor;
import dev.proxylint.read.text.UnreadableException;
import java.nio.file.Path;
import java.util.List;

/**
 * A Gradle script or a version catalog, as statements.
 *
 * @param intact whether its brackets and quotes matched up
 */
record Script(List<Token> statements, List<Addition> additions, boolean intact) {
  /** A call of {@code add} on a list, at any depth. */
  record Addition(String list, Token value) {}

  static final FileCache.Format<Script> FORMAT =
      new FileCache.Format<>() {
        @Override
        public Class<Script> type() {
          return Script.class;
        }

        @Override
        public Script parse(Path file, String text) throws UnreadableException {
          TextCursor.refuseMergeConflict(file, text);
          return new ScriptParser(file, text).script();
        }
      };
}
