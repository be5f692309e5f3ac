package dev.proxylint.hosts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the project ships: its packaged jars and the snippets of its manual. */
final class Checkout {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path TARGET = ROOT.resolve("host-tests/target");
  static final Path CLI = ROOT.resolve("cli/target/proxylint.jar");
  static final String VERSION = System.getProperty("hosts.version");

  private Checkout() {}

  static Path jar(String module) {
    return ROOT.resolve(module + "/target/proxylint-" + module + "-" + VERSION + ".jar");
  }

  /** The fenced block under {@code <!-- tested: name -->} in a page of the manual. */
  static String snippet(String page, String name) {
    Matcher block =
        Pattern.compile("(?s)<!-- tested: " + name + " -->\n```\\w+\n(.*?)```")
            .matcher(read(ROOT.resolve("docs/" + page + ".md")));
    if (!block.find()) {
      throw new AssertionError("docs/" + page + ".md has no snippet " + name);
    }
    return block.group(1);
  }

  static String read(Path file) {
    try {
      return Files.readString(file).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
