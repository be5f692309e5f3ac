package dev.proxylint.lsp;

import java.time.Duration;

/**
 * When whole folders are linted.
 *
 * @param quiet how long typing must pause before a sweep
 * @param idle how long it must pause before a walk of the disk, which a key would have to wait for
 * @param poll the shortest time between two looks at the disk that nothing asked for
 */
record Pace(Duration quiet, Duration idle, Duration poll) {
  static final Pace DEFAULT =
      new Pace(Duration.ofMillis(250), Duration.ofMillis(1500), Duration.ofSeconds(3));

  private static final int IDLE_SHARE = 30;
  private static final Duration LONGEST_POLL = Duration.ofMinutes(1);

  /** Large projects are polled less often, so that an idle editor keeps no core busy. */
  Duration pollAfter(Duration sweep) {
    long wait = Math.min(sweep.multipliedBy(IDLE_SHARE).toMillis(), LONGEST_POLL.toMillis());
    return Duration.ofMillis(Math.max(wait, poll.toMillis()));
  }
}
