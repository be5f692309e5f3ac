package dev.proxylint.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/**
 * One run of a process. Processor time and memory come from Linux's /proc, and are NaN elsewhere.
 */
record Measurement(int exitCode, double wallSeconds, double cpuSeconds, double peakMegabytes) {
  private static final double TICKS_PER_SECOND = 100;

  static Measurement of(ProcessBuilder builder) throws IOException, InterruptedException {
    double cpuBefore = cpuOfEndedChildren();
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      double peak = Double.NaN;
      while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
        double now = peakOf(process);
        peak = Double.isNaN(now) ? peak : now;
      }
      double wall = (System.nanoTime() - start) / 1e9;
      return new Measurement(process.exitValue(), wall, cpuOfEndedChildren() - cpuBefore, peak);
    } finally {
      process.destroy();
    }
  }

  /** The kernel keeps the high-water mark of resident memory, so the last reading is enough. */
  private static double peakOf(Process process) {
    String status = proc(process.pid() + "/status");
    int at = status.indexOf("VmHWM:");
    return at < 0
        ? Double.NaN
        : Double.parseDouble(status.substring(at + 6, status.indexOf("kB", at))) / 1024;
  }

  private static double cpuOfEndedChildren() {
    String stat = proc("self/stat");
    if (stat.isEmpty()) {
      return Double.NaN;
    }
    // cutime and cstime are fields 16 and 17; the name in field 2 may hold blanks.
    String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ");
    return (Long.parseLong(fields[13]) + Long.parseLong(fields[14])) / TICKS_PER_SECOND;
  }

  private static String proc(String name) {
    try {
      return Files.readString(Path.of("/proc", name), StandardCharsets.ISO_8859_1);
    } catch (IOException ended) {
      return "";
    }
  }
}
