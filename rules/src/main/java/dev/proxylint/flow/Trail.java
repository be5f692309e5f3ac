package dev.proxylint.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chain of steps that shows why a fact holds, from the nearest step to the farthest. */
public record Trail(Hop hop, @Nullable Trail rest, int length) implements Comparable<Trail> {
  public static Trail of(Hop hop) {
    return new Trail(hop, null, 1);
  }

  public Trail behind(Hop nearer) {
    return new Trail(nearer, this, length + 1);
  }

  Trail behind(List<Hop> nearer) {
    Trail trail = this;
    for (int i = nearer.size() - 1; i >= 0; i--) {
      trail = trail.behind(nearer.get(i));
    }
    return trail;
  }

  /** The farthest step. */
  public Hop end() {
    return rest == null ? hop : rest.end();
  }

  /** Nearest first: for what a call leads to, that is the order of execution. */
  public List<Hop> outward() {
    List<Hop> hops = new ArrayList<>(length);
    for (Trail at = this; at != null; at = at.rest) {
      hops.add(at.hop);
    }
    return hops;
  }

  /** Farthest first: for how a call is reached, that is the order of execution. */
  public List<Hop> inward() {
    List<Hop> hops = outward();
    Collections.reverse(hops);
    return hops;
  }

  /** This trail from the call inside its leading lambdas, which is where a reader would look. */
  public Trail insideClosures() {
    return hop.entersClosure() && rest != null ? rest.insideClosures() : this;
  }

  /** Shorter first, then by place, so that the same trail wins in every run. */
  @Override
  public int compareTo(Trail other) {
    int order = Integer.compare(length, other.length);
    Trail mine = this;
    Trail theirs = other;
    while (order == 0 && mine != theirs && mine != null && theirs != null) {
      order = mine.hop.site().compareTo(theirs.hop.site());
      mine = mine.rest;
      theirs = theirs.rest;
    }
    return order;
  }
}
