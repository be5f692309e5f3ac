package dev.proxylint.container;

import org.jspecify.annotations.Nullable;

/**
 * The container that the user has named for a module.
 *
 * @param name as in the configuration; empty if none is named
 */
public record Choice(String name, @Nullable Version version, boolean weaving) {
  public static final Choice NONE = new Choice("", null, false);
}
