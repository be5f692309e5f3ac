package dev.proxylint.lsp;

import dev.proxylint.config.ConfigurationReader;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * One version of a file that is open in the editor.
 *
 * @param uri as the editor spells it
 * @param typing whether it was changed since it was opened or saved
 */
record Document(Path path, String uri, int version, String text, boolean typing) {
  boolean isJava() {
    return path.toString().endsWith(".java");
  }

  boolean isConfiguration() {
    return path.endsWith(ConfigurationReader.FILE_NAME);
  }

  Document changed(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    String result = text;
    for (TextDocumentContentChangeEvent change : changes) {
      result =
          change.getRange() == null
              ? change.getText()
              : new Lines(result).replace(change.getRange(), change.getText());
    }
    return new Document(path, uri, newVersion, result, true);
  }

  Document saved() {
    return new Document(path, uri, version, text, false);
  }
}
