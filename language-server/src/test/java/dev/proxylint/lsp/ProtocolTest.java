package dev.proxylint.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProtocolTest {
  @TempDir Path root;

  @Test
  void exitsWithZeroAfterShutdown() throws Exception {
    try (Client client = new Client(root)) {
      client.server.shutdown().get(60, SECONDS);
      client.server.exit();
      assertThat(client.exitCode()).isZero();
    }
  }

  @Test
  void exitsWithOneWithoutShutdown() throws Exception {
    try (Client client = new Client(root)) {
      client.server.exit();
      assertThat(client.exitCode()).isOne();
    }
  }

  @Test
  void endsWhenTheEditorIsGone() {
    assertThat(Server.serve(InputStream.nullInputStream(), OutputStream.nullOutputStream()))
        .isOne();
  }

  @Test
  void outlivesMessagesThatMakeNoSense() throws Exception {
    Path file = root.resolve("A.java");
    try (Client client = new Client(root)) {
      client.sendRaw("Content-Length: 5\r\n\r\n{oops".getBytes(UTF_8));
      client.type(root.resolve("NeverOpened.java"), "class A {}");
      assertThat(client.awaitVersion(file, client.open(file, "class A {}"))).isEmpty();
    }
  }

  @Test
  void aFolderWithoutJavaInterruptsNobody() throws Exception {
    try (Client client = new Client(root)) {
      client.await("a line in the log", () -> !client.log().isEmpty());
      assertThat(client.popUps()).isEmpty();
    }
  }

  @Test
  void aWrongConfigurationIsNamedOnceAndMarked() throws Exception {
    Path configuration = root.resolve("proxylint.yml");
    Files.writeString(configuration, "# ours\nrulez: {}\n");
    try (Client client = new Client(root)) {
      client.await("a message", () -> !client.popUps().isEmpty());
      client.open(configuration);
      client.awaitFindings("proxylint.yml:2:1 UnreadableSource");
      assertThat(client.popUps()).singleElement().asString().contains("proxylint.yml:2", "rulez");
    }
  }
}
