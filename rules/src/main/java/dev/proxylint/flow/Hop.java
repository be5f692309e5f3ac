package dev.proxylint.flow;

import dev.proxylint.api.Related;
import dev.proxylint.model.Site;
import java.util.function.Supplier;

/** One step on the path of a finding. Its words are made only if it is reported. */
public record Hop(Site site, Related.Role role, Supplier<String> text, boolean entersClosure) {
  public Hop(Site site, Related.Role role, Supplier<String> text) {
    this(site, role, text, false);
  }
}
