package dev.proxylint.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
  @TempDir Path folder;

  private SourceText read(byte[] bytes, Charset declared) throws Exception {
    return SourceText.read(Files.write(folder.resolve("A.java"), bytes), declared);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void markIsStrippedAndOverridesTheDeclaredEncoding(String name) throws Exception {
    String text = "class Größe {\r\n} // 😀\r";
    Charset charset = Charset.forName(name);
    assertThat(read(("\uFEFF" + text).getBytes(charset), ISO_8859_1))
        .isEqualTo(new SourceText(text, charset));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          UTF-8        | // Größe 订单 \uFFFD
          UTF-16LE     | /** 订单服务，负责创建和取消订单。 */
          UTF-16BE     | // Größe
          GBK          | // 订单服务：保存订单
          GBK          | String s = "中";
          GBK          | String s = "保存id和name";
          GBK          | String s = "誠"; save();
          GBK          | String s = "订单乗"; save();
          GB18030      | String s = "订单😀";
          windows-31j  | // 注文を保存する
          windows-31j  | String s = "表"; save();
          windows-31j  | String s = "ソ"; save();
          windows-31j  | String s = "表示"; save();
          windows-31j  | String s = "機能"; save();
          windows-31j  | String s = "データベースのID";
          windows-1252 | // Größe
          windows-1252 | int größe; // für Müller
          windows-1252 | // don’t
          windows-1252 | // informações
          windows-1252 | // Änderung
          windows-1252 | String s = "café\\n";
          windows-1252 | String s = "\\"café\\"";
          windows-1252 | // © 2020 – “Acme”, 5 €
          """)
  void encodingIsDetected(String name, String line) throws Exception {
    String text = "class A {\n" + line + "\n}\n";
    Charset charset = Charset.forName(name);
    assertThat(read(text.getBytes(charset), null)).isEqualTo(new SourceText(text, charset));
  }

  @Test
  void declaredEncodingHoldsOnlyWhereTheBytesAreValidInIt() throws Exception {
    Charset cyrillic = Charset.forName("windows-1251");
    assertThat(read("// заказ".getBytes(cyrillic), cyrillic).text()).isEqualTo("// заказ");
    assertThat(read("// 订单".getBytes("GBK"), UTF_8).text()).isEqualTo("// 订单");
    assertThat(read("// é".getBytes(UTF_8), StandardCharsets.US_ASCII).text()).isEqualTo("// é");
    assertThat(read("class A {}".getBytes(UTF_8), UTF_16).text()).isEqualTo("class A {}");
  }

  @Test
  void oneBadByteDoesNotSpoilUtf8() throws Exception {
    byte[] bytes = "// 订单服务保存订单 ?".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertThat(read(bytes, null).text()).isEqualTo("// 订单服务保存订单 \uFFFD");
  }

  @Test
  void binaryDataIsRefusedButNotOneNulInALiteral() throws Exception {
    byte[] noise = new byte[3000];
    new Random(1).nextBytes(noise);
    assertThatThrownBy(() -> read(noise, null)).hasMessageContaining("binary");
    assertThatThrownBy(() -> read(new byte[100], null)).hasMessageContaining("binary");
    assertThat(read("char c = '\0';".getBytes(UTF_8), null).text()).isEqualTo("char c = '\0';");
    assertThat(read(new byte[0], null).text()).isEmpty();
  }

  @Test
  void sizeIsLimited() throws Exception {
    assertThat(read("x".repeat(5 << 20).getBytes(UTF_8), null).text().length()).isEqualTo(5 << 20);
    Path huge = folder.resolve("Huge.java");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(100 << 20);
    }
    assertThatThrownBy(() -> SourceText.read(huge, null))
        .hasMessage("it has 100 MB, and the limit is 16 MB");
  }

  @Test
  void whatIsNoFileIsRefusedWithTheCause() {
    assertThatThrownBy(() -> SourceText.read(folder.resolve("No.java"), null))
        .hasMessage("it does not exist");
    assertThatThrownBy(() -> SourceText.read(folder, null)).hasMessage("it is not a regular file");
  }
}
