package dev.proxylint.api;

/** A place that explains a finding. A finding lists its path in the order of execution. */
public record Related(Place place, String message, Role role) {
  /** What the place is to the finding. */
  public enum Role {
    /** Where the path starts. */
    ENTRY,
    /** A call that no proxy sees. */
    DIRECT_CALL,
    /** A call through the container's proxy. */
    PROXY_CALL,
    /** Work moves to another thread. */
    THREAD,
    /** Where the path ends: the write, the throw, the scoped bean. */
    EFFECT,
    /** Not on the path: an annotation, aspect or declaration. */
    CAUSE
  }
}
