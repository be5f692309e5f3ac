package dev.proxylint.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process that has ended, with its standard output and error. */
record Command(int exit, String output) {
  static final String QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  /** The Java that runs the build. The tests themselves may run on a newer one. */
  static final String JAVA = Path.of(System.getProperty("hosts.java"), "bin", "java").toString();

  static Command run(Path folder, Map<String, String> variables, List<String> words) {
    try {
      Path log = Files.createTempFile(Checkout.TARGET, "command", ".log");
      ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
      builder.environment().put("JAVA_HOME", System.getProperty("hosts.java"));
      builder.environment().putAll(variables);
      Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      process.getOutputStream().close();
      if (!process.waitFor(10, TimeUnit.MINUTES)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        throw new AssertionError(words + " hangs; see " + log);
      }
      String output = Checkout.read(log);
      Files.delete(log);
      return new Command(process.exitValue(), output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  static Command shell(Path folder, Map<String, String> variables, String script) {
    return run(folder, variables, List.of("sh", "-e", "-c", script));
  }

  /** The output of a command that must have succeeded. */
  String passed() {
    assertThat(exit).as(output).isZero();
    return output;
  }

  /** The output of a command that must have failed. */
  String failed() {
    assertThat(exit).as(output).isNotZero();
    return output;
  }
}
