package dev.proxylint.container;

/**
 * Why the container cannot do what is asked.
 *
 * @param reason completes "..., because": "it is private"
 * @param effect a sentence on what happens
 */
public record Obstacle(Outcome outcome, String reason, String effect, String remedy) {
  /** What comes of it. */
  public enum Outcome {
    /** The advice is silently left out. */
    IGNORED,
    /** The build, the start or the bean's creation fails. */
    REFUSED,
    /** The method runs on the proxy, whose fields are empty. */
    EMPTY_FIELDS,
    /** It is a life-cycle callback, which is called on the raw instance. */
    CALLBACK
  }

  /** Advice that is silently left out. */
  public static Obstacle ignored(String reason, String remedy) {
    return new Obstacle(Outcome.IGNORED, reason, "it runs as if it had no annotation", remedy);
  }

  public static Obstacle refused(String reason, String effect, String remedy) {
    return new Obstacle(Outcome.REFUSED, reason, effect, remedy);
  }

  /** Advice on an init or destroy callback. */
  public static Obstacle callback(String remedy) {
    return new Obstacle(
        Outcome.CALLBACK,
        "life-cycle callbacks are called on the raw instance",
        "it runs as if it had no annotation",
        remedy);
  }
}
