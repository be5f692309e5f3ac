package dev.proxylint.lsp;

import static dev.proxylint.lsp.LinesTest.range;
import static dev.proxylint.lsp.Shop.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuickFixesTest {
  private static final String SUPPRESS = "Suppress SelfInvokedTransaction on this line";

  private Shop shop;
  private Client client;

  @BeforeEach
  void start(@TempDir Path root) throws Exception {
    shop = Shop.in(root);
    client = new Client(root);
  }

  @AfterEach
  void stop() throws Exception {
    client.close();
  }

  @Test
  void thereAreNoneAwayFromFindings() throws Exception {
    client.open(shop.orders());
    assertThat(client.actions(shop.orders(), range(1, 0, 1, 0))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void theFirstActionMendsUnsavedText(String lineEnd) throws Exception {
    String unsaved = ORDERS.replace("audit();", "/*😀*/ audit();").replace("\n", lineEnd);
    client.open(shop.orders(), unsaved);
    CodeAction fix = client.actions(shop.orders(), range(7, 12, 7, 12)).get(0);
    assertThat(fix.getIsPreferred()).isTrue();

    String mended = applied(unsaved, fix);
    assertThat(mended)
        .containsPattern("/\\*😀\\*/ \\S+\\.audit\\(\\);")
        .doesNotContain("proxylint");
    assertThat(mended.replace(lineEnd, "")).doesNotContain("\n", "\r");
    assertThat(client.awaitVersion(shop.orders(), client.type(shop.orders(), mended))).isEmpty();
  }

  @Test
  void twoRulesOnOneLineAreSuppressedOneAfterTheOther() throws Exception {
    client.open(shop.source("Tracing"), Shop.ASPECT);
    client.open(shop.orders());
    String once = applied(ORDERS, action(7, SUPPRESS));
    client.type(shop.orders(), once);
    client.awaitFindings("Orders.java:9:5 SelfInvokedAdvice");
    String twice = applied(once, action(8, "Suppress SelfInvokedAdvice on this line"));
    assertThat(client.awaitVersion(shop.orders(), client.type(shop.orders(), twice))).isEmpty();
  }

  @Test
  void inHalfTypedCodeOnlySuppressionIsOffered() throws Exception {
    client.open(shop.orders());
    String broken = "import\n" + ORDERS;
    int version = client.type(shop.orders(), broken);
    List<CodeAction> actions = client.actions(shop.orders(), range(8, 6, 8, 6));
    assertThat(actions).extracting(CodeAction::getTitle).containsExactly(SUPPRESS);
    assertThat(change(actions.get(0)).getTextDocument().getVersion()).isEqualTo(version);
    assertThat(applied(broken, actions.get(0)))
        .contains("    // proxylint:ignore SelfInvokedTransaction\n    audit();");
  }

  private CodeAction action(int line, String title) throws Exception {
    return client.actions(shop.orders(), range(line, 6, line, 6)).stream()
        .filter(action -> action.getTitle().equals(title))
        .findFirst()
        .orElseThrow();
  }

  private static TextDocumentEdit change(CodeAction action) {
    assertThat(action.getEdit().getDocumentChanges()).hasSize(1);
    return action.getEdit().getDocumentChanges().get(0).getLeft();
  }

  private static String applied(String text, CodeAction action) {
    List<TextEdit> edits = new ArrayList<>();
    change(action).getEdits().forEach(edit -> edits.add(edit.getLeft()));
    edits.sort(
        Comparator.comparing((TextEdit edit) -> edit.getRange().getStart().getLine())
            .thenComparing(edit -> edit.getRange().getStart().getCharacter()));
    Collections.reverse(edits);
    String result = text;
    for (TextEdit edit : edits) {
      result = new Lines(result).replace(edit.getRange(), edit.getNewText());
    }
    return result;
  }
}
