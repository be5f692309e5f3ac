package dev.proxylint.cli;

import dev.proxylint.api.Progress;
import java.time.Duration;
import java.util.function.LongSupplier;

/** One line that is redrawn while a long run lasts. A short run shows nothing. */
final class ProgressLine implements Progress, AutoCloseable {
  private static final long FIRST_AFTER = Duration.ofMillis(700).toNanos();
  private static final long THEN_EVERY = Duration.ofMillis(100).toNanos();
  private static final String ERASE = "\r\033[K";

  private final Terminal terminal;
  private final LongSupplier nanos;
  private long due;
  private boolean drawn;

  ProgressLine(Terminal terminal, LongSupplier nanos) {
    this.terminal = terminal;
    this.nanos = nanos;
    this.due = nanos.getAsLong() + FIRST_AFTER;
  }

  @Override
  public synchronized void at(String step, int done, int total) {
    if (terminal.animated() && nanos.getAsLong() - due >= 0) {
      terminal.err().print(ERASE + step + (total > 0 ? " " + done + "/" + total : ""));
      due = nanos.getAsLong() + THEN_EVERY;
      drawn = true;
    }
  }

  @Override
  public synchronized void close() {
    if (drawn) {
      terminal.err().print(ERASE);
      drawn = false;
    }
  }
}
