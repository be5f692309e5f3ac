package dev.proxylint.benchmark;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParserConfiguration;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Programs that do the least that a linter could. Each is given a file that lists the sources. */
public final class Yardsticks {
  private Yardsticks() {}

  /** Starts and ends. */
  public static final class Empty {
    private Empty() {}

    public static void main(String[] arguments) {}
  }

  /** Reads every file, on all cores. */
  public static final class Read {
    private Read() {}

    public static void main(String[] arguments) throws IOException {
      System.out.println(sum(arguments[0], bytes -> bytes.length) + " bytes");
    }
  }

  /** Parses every file on all cores, with the fastest settings that keep positions, and no tree. */
  public static final class Parse {
    private Parse() {}

    public static void main(String[] arguments) throws IOException {
      ThreadLocal<JavaParser> parsers = ThreadLocal.withInitial(Parse::parser);
      ToIntFunction<byte[]> parse =
          bytes ->
              parsers.get().parse(new String(bytes, StandardCharsets.UTF_8)).isSuccessful() ? 1 : 0;
      System.out.println(sum(arguments[0], parse) + " files parsed");
    }

    private static JavaParser parser() {
      ParserConfiguration configuration =
          new ParserConfiguration()
              .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_25)
              .setAttributeComments(false);
      configuration.getProcessors().clear();
      return new JavaParser(configuration);
    }
  }

  private static long sum(String list, ToIntFunction<byte[]> work) throws IOException {
    List<String> files = Files.readAllLines(Path.of(list));
    AtomicInteger next = new AtomicInteger();
    // One file at a time, so that no core idles while another finishes a large share.
    return IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .mapToLong(
            core -> {
              long sum = 0;
              for (int i = next.getAndIncrement(); i < files.size(); i = next.getAndIncrement()) {
                sum += work.applyAsInt(bytes(files.get(i)));
              }
              return sum;
            })
        .sum();
  }

  private static byte[] bytes(String file) {
    try {
      return Files.readAllBytes(Path.of(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
