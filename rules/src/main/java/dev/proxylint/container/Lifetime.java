package dev.proxylint.container;

/** A scope: how long a bean lives, and what its container calls that. */
public record Lifetime(Span span, String name) {
  public static final Lifetime SINGLETON = new Lifetime(Span.APPLICATION, "singleton");

  /** How long it lives. */
  public enum Span {
    /** As long as its holder, and meant to. */
    DEPENDENT(0),
    /** As long as its holder, but meant for one use. */
    PROTOTYPE(0),
    /** As long as its holder, but meant for one client. */
    CLIENT(0),
    /** A scope of the project's or a library's own, shorter than the application. */
    CUSTOM(1),
    REQUEST(2),
    /** Some requests of one session: a view, flow or conversation. */
    CONVERSATION(3),
    SESSION(4),
    APPLICATION(5);

    private final int rank;

    Span(int rank) {
      this.rank = rank;
    }
  }

  /** Whether each holder gets an instance of its own. */
  public boolean isPerHolder() {
    return span.rank == 0;
  }

  /** Whether it exists only on a thread that serves a request. */
  public boolean needsRequest() {
    return span == Span.REQUEST || isPassivating();
  }

  /** Whether its beans are stored with the session. */
  public boolean isPassivating() {
    return span == Span.CONVERSATION || span == Span.SESSION;
  }

  /** Whether it surely ends before another does. */
  public boolean endsBefore(Lifetime other) {
    return span == Span.CUSTOM
        ? other.span == Span.APPLICATION
        : !isPerHolder() && span.rank < other.span.rank;
  }
}
