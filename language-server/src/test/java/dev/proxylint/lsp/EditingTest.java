package dev.proxylint.lsp;

import static dev.proxylint.lsp.LinesTest.range;
import static dev.proxylint.lsp.Shop.AUDITED;
import static dev.proxylint.lsp.Shop.FINDING;
import static dev.proxylint.lsp.Shop.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.api.RuleId;
import java.net.URI;
import java.nio.file.Path;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditingTest {
  private Shop shop;
  private Client client;

  @BeforeEach
  void start(@TempDir Path root) throws Exception {
    shop = Shop.in(root.resolve("my shop"));
    client = new Client(shop.root());
    client.awaitFindings(FINDING);
  }

  @AfterEach
  void stop() throws Exception {
    client.close();
    assertThat(client.popUps()).isEmpty();
  }

  @Test
  void aFindingComesWithItsCauseAndItsPage() throws Exception {
    Diagnostic diagnostic = client.diagnostics(shop.orders()).get(0);
    assertThat(diagnostic.getSeverity()).isEqualTo(DiagnosticSeverity.Error);
    assertThat(diagnostic.getRange()).isEqualTo(range(7, 4, 7, 9));
    assertThat(diagnostic.getRelatedInformation())
        .anyMatch(related -> related.getLocation().getUri().endsWith("/Audited.java"));
    RuleId rule = RuleId.SELF_INVOKED_TRANSACTION;
    assertThat(Path.of(URI.create(diagnostic.getCodeDescription().getHref())))
        .hasContent(rule.page());
    assertThat(hover(7, 6).getContents().getRight().getValue()).contains(rule.id(), "What happens");
    assertThat(hover(6, 6)).isNull();
  }

  @Test
  void unsavedTextCountsUntilItIsDiscarded() throws Exception {
    client.open(shop.orders());
    client.type(shop.orders(), ORDERS.replace("audit();", ""));
    client.awaitFindings();
    client.close(shop.orders());
    client.awaitFindings(FINDING);
  }

  @Test
  void positionsAreInUtf16Units() throws Exception {
    client.open(shop.orders(), ORDERS.replace("\n", "\r\n"));
    client.change(
        shop.orders(),
        new TextDocumentContentChangeEvent(range(7, 4, 7, 4), "/*😀*/"),
        new TextDocumentContentChangeEvent(range(7, 10, 7, 10), "\t"));
    client.awaitFindings("Orders.java:8:12 SelfInvokedTransaction");
  }

  @Test
  void aFileThatWasNeverSavedIsJudged() throws Exception {
    client.open(shop.source("Returns"), ORDERS.replace("Orders", "Returns"));
    client.awaitFindings(FINDING, "Returns.java:8:5 SelfInvokedTransaction");
  }

  @Test
  void testSourcesStaySilentWhenOpened() throws Exception {
    Path test = shop.root().resolve("src/test/java/shop/Fake.java");
    Shop.write(test, ORDERS.replace("Orders", "Fake"));
    assertThat(client.awaitVersion(test, client.open(test))).isEmpty();
  }

  @Test
  void anEditToTheBaseClassReachesTheSubclass() throws Exception {
    client.open(shop.audited());
    client.type(shop.audited(), Shop.HARMLESS_AUDITED);
    client.awaitFindings();
    client.type(shop.audited(), AUDITED);
    client.awaitFindings(FINDING);
  }

  @Test
  void anEditToAnAspectReachesWhatItAdvises() throws Exception {
    client.open(shop.source("Tracing"), Shop.ASPECT);
    client.awaitFindings(FINDING, "Orders.java:8:5 SelfInvokedAdvice");
    client.type(shop.source("Tracing"), Shop.ASPECT.replace("audit", "other"));
    client.awaitFindings(FINDING);
  }

  @Test
  void anEditToTheBuildFileReachesTheSources() throws Exception {
    String hidden = ORDERS.replace("public void", "void").replace("audit();", "");
    client.open(shop.orders(), hidden);
    client.awaitFindings();
    client.open(shop.pom());
    client.type(shop.pom(), Shop.OLD_POM);
    client.await("the old Spring's finding", () -> shows("UnproxyableMethod"));

    client.type(shop.pom(), Shop.OLD_POM.replace("</version>", "</vers"));
    client.await("a hint", () -> shows("UnreadableSource"));
    assertThat(shows("UnproxyableMethod")).isTrue();
  }

  @Test
  void anEditToTheConfigurationCountsUnlessItIsHalfTyped() throws Exception {
    client.open(shop.configuration(), "");
    client.type(shop.configuration(), "rules:\n  SelfInvokedTransaction: off\n");
    client.awaitFindings();
    client.type(shop.configuration(), "rules:\n  SelfInvokedTransaction: inf\n");
    client.awaitFindings("proxylint.yml:2:1 UnreadableSource");
    client.type(shop.configuration(), "rules:\n  SelfInvokedTransaction: info\n");
    client.awaitFindings(FINDING);
    assertThat(client.diagnostics(shop.orders()).get(0).getSeverity())
        .isEqualTo(DiagnosticSeverity.Information);
  }

  @ParameterizedTest
  @ValueSource(strings = {"if (", "this.audit", "int x = ;", "\"open", "/* open", "}}", "{"})
  void halfTypedCodeKeepsTheFindingsOfItsFileInPlace(String typed) throws Exception {
    client.open(shop.orders());
    String text = ORDERS.replace("    audit();", typed + "\n    audit();");
    assertThat(client.awaitVersion(shop.orders(), client.type(shop.orders(), text)))
        .extracting(Diagnostic::getSeverity)
        .containsExactly(DiagnosticSeverity.Error, DiagnosticSeverity.Hint);
    assertThat(client.findings()).contains("Orders.java:9:5 SelfInvokedTransaction");
  }

  @ParameterizedTest
  @ValueSource(strings = {"public void", "@", "void x( {", "<<<<<<< HEAD"})
  void aHalfTypedBaseClassKeepsTheFindingsOfOtherFiles(String typed) throws Exception {
    client.open(shop.audited());
    client.type(shop.audited(), AUDITED.replace("; }", "; }\n" + typed));
    client.await("a hint", () -> shows("UnreadableSource"));
    // Only a sweep can find this, so the other findings have been through one too.
    client.open(shop.source("Tracing"), Shop.ASPECT);
    client.await("a sweep", () -> shows("SelfInvokedAdvice"));
    assertThat(client.findings()).hasSize(3).contains(FINDING);
  }

  @Test
  void codeThatIsSavedBrokenIsAWarning() throws Exception {
    String broken = ORDERS.replace("audit();", "audit();\n(");
    client.open(shop.orders());
    client.type(shop.orders(), broken);
    client.save(shop.orders(), broken);
    client.await(
        "a warning",
        () ->
            client.diagnostics(shop.orders()).stream()
                .anyMatch(each -> each.getSeverity() == DiagnosticSeverity.Warning));
    assertThat(client.findings()).hasSize(2).contains(FINDING);
  }

  @Test
  void aFileThatIsOpenedBrokenSaysSoUntilItIsMended() throws Exception {
    client.awaitVersion(shop.orders(), client.open(shop.orders(), ORDERS + "{"));
    assertThat(client.findings()).singleElement().asString().endsWith("UnreadableSource");
    client.type(shop.orders(), ORDERS);
    client.awaitFindings(FINDING);
  }

  private boolean shows(String rule) {
    return client.findings().stream().anyMatch(finding -> finding.endsWith(rule));
  }

  private Hover hover(int line, int column) throws Exception {
    var params = new HoverParams(Client.id(shop.orders()), new Position(line, column));
    return client.server.getTextDocumentService().hover(params).get();
  }
}
