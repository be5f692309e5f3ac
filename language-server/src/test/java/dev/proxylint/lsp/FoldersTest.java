package dev.proxylint.lsp;

import static dev.proxylint.lsp.Shop.FINDING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.Linter;
import dev.proxylint.api.Request;
import dev.proxylint.report.Baseline;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FoldersTest {
  private static final String OFF = "rules:\n  SelfInvokedTransaction: off\n";

  @TempDir Path root;

  @Test
  void foldersComeAndGoAndKeepApart() throws Exception {
    Shop first = Shop.in(root.resolve("first"));
    Shop second = Shop.in(root.resolve("second"));
    try (Client client = new Client(first.root())) {
      client.awaitFindings(FINDING);
      changeFolders(client, List.of(second.root()), List.of());
      client.awaitFindings(FINDING, FINDING);

      client.open(first.audited(), Shop.HARMLESS_AUDITED);
      client.awaitFindings(FINDING);
      assertThat(client.diagnostics(second.orders())).hasSize(1);

      changeFolders(client, List.of(), List.of(second.root()));
      client.awaitFindings();
    }
  }

  @Test
  void aFolderInsideAnotherDoublesNothing() throws Exception {
    Shop shop = Shop.in(root);
    try (Client client = new Client(root, root.resolve("src"))) {
      client.awaitFindings(FINDING);
      assertThat(client.awaitVersion(shop.orders(), client.open(shop.orders()))).hasSize(1);
    }
  }

  @Test
  void aProjectFurtherDownKeepsItsOwnConfiguration() throws Exception {
    Shop shop = Shop.in(root.resolve("backend"));
    Shop.write(shop.configuration(), OFF);
    Shop other = Shop.in(root.resolve("other"));
    try (Client client = new Client(root)) {
      client.awaitFindings(FINDING);
      assertThat(client.diagnostics(other.orders())).hasSize(1);
    }
  }

  @Test
  void aFileOutsideAllFoldersIsJudgedWithinItsProject() throws Exception {
    Shop shop = Shop.in(root);
    try (Client client = new Client()) {
      client.open(shop.orders());
      client.awaitFindings(FINDING);
      client.close(shop.orders());
      client.awaitFindings();
    }
  }

  @Test
  void aTestThatIsOpenBeforeTheFirstSweepStaysSilent() throws Exception {
    Shop shop = Shop.in(root);
    Path test = root.resolve("src/test/java/shop/Fake.java");
    Shop.write(test, Shop.ORDERS.replace("Orders", "Fake"));
    Duration never = Duration.ofHours(1);
    try (Client client = new Client(new Pace(never, never, never), root)) {
      assertThat(client.awaitVersion(test, client.open(test))).isEmpty();
      assertThat(client.awaitVersion(shop.orders(), client.open(shop.orders()))).hasSize(1);
    }
  }

  @Test
  void aFolderBehindALinkKeepsTheEditorsPaths() throws Exception {
    Path real = Shop.in(root.resolve("real")).root();
    Shop shop = new Shop(Files.createSymbolicLink(root.resolve("link"), real));
    try (Client client = new Client(shop.root())) {
      client.awaitFindings(FINDING);
      assertThat(client.diagnostics(shop.orders())).hasSize(1);
      client.open(shop.audited(), Shop.HARMLESS_AUDITED);
      client.awaitFindings();
    }
  }

  @Test
  void changesOnDiskAreSeenWhenTheEditorReportsThem() throws Exception {
    Shop shop = Shop.in(root);
    try (Client client = new Client(root)) {
      client.awaitFindings(FINDING);
      Files.delete(shop.orders());
      reportDisk(client);
      client.awaitFindings();
    }
  }

  @Test
  void changesOnDiskAreSeenWhenItDoesNot() throws Exception {
    Shop shop = Shop.in(root);
    try (Client client =
        new Client(new Pace(Duration.ofMillis(1), Duration.ZERO, Duration.ofMillis(20)), root)) {
      client.awaitFindings(FINDING);
      Shop.write(shop.audited(), Shop.HARMLESS_AUDITED);
      client.awaitFindings();
    }
  }

  @Test
  void aWrongConfigurationCanBeMended() throws Exception {
    Shop shop = Shop.in(root);
    Shop.write(shop.configuration(), "rules: [");
    try (Client client = new Client(root)) {
      client.await("a message", () -> !client.popUps().isEmpty());
      Shop.write(shop.configuration(), "");
      reportDisk(client);
      client.awaitFindings(FINDING);
      assertThat(client.popUps()).hasSize(1);
    }
  }

  @Test
  void theBaselineHidesOldFindingsOnlyAndOutlastsDamage() throws Exception {
    Shop shop = Shop.in(root);
    Path baseline = root.resolve("accepted.json");
    Baseline.write(baseline, new Linter().lint(Request.of(List.of(root))).findings());
    Shop.write(shop.configuration(), "baseline: accepted.json\n");
    try (Client client = new Client(root)) {
      assertThat(client.awaitVersion(shop.orders(), client.open(shop.orders()))).isEmpty();

      Shop.write(baseline, "<<<<<<< HEAD");
      reportDisk(client);
      client.await("a message", () -> !client.popUps().isEmpty());
      assertThat(client.popUps()).singleElement().asString().contains("accepted.json");

      client.type(shop.orders(), "\n" + Shop.ORDERS.replace("audit();", "audit();\naudit();"));
      client.awaitFindings("Orders.java:10:1 SelfInvokedTransaction");
    }
  }

  static void reportDisk(Client client) {
    client.server.getWorkspaceService().didChangeWatchedFiles(new DidChangeWatchedFilesParams());
  }

  private static void changeFolders(Client client, List<Path> added, List<Path> removed) {
    var event =
        new WorkspaceFoldersChangeEvent(
            added.stream().map(Client::folder).toList(),
            removed.stream().map(Client::folder).toList());
    client
        .server
        .getWorkspaceService()
        .didChangeWorkspaceFolders(new DidChangeWorkspaceFoldersParams(event));
  }
}
