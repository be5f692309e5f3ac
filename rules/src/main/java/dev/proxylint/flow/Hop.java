package dev.proxylint.flow;

import dev.proxylint.api.Related;
import dev.proxylint.model.Site;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One step on the path of a finding. Its words are made only if it is reported. */
public record Hop(Site site, Related.Role role, Supplier<String> text, @Nullable Point point) {
  public Hop(Site site, Related.Role role, Supplier<String> text) {
    this(site, role, text, null);
  }

  boolean entersClosure() {
    Edge edge = point == null ? null : point.edge();
    return edge != null && edge.via() == Edge.Via.CALLBACK && edge.to().parent() != null;
  }
}
