package dev.proxylint.api;

/** Hears how far a run is. May be called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Reports that {@code done} of {@code total} items of a step, such as "reading", are through. */
  void at(String step, int done, int total);
}
