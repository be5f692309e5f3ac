package dev.proxylint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Runs a shell script in a folder, as a user would. */
record Shell(int exitCode, String out, String err) {
  static Shell run(Path folder, String script) throws IOException, InterruptedException {
    // In a file, the script's bytes do not depend on the locale of this JVM.
    Path file = Files.writeString(folder.resolve("script.sh"), script);
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    ProcessBuilder builder = new ProcessBuilder("sh", file.toString()).directory(folder.toFile());
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("CHECKOUT", Path.of("..").toRealPath().toString());
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("ends: %s", script).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    return new Shell(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
