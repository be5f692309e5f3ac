/**
 * Compiles source text, starts a container on it and drives its beans. Internal: each container's
 * test module supplies its own {@link dev.proxylint.harness.Container}.
 */
@NullMarked
package dev.proxylint.harness;

import org.jspecify.annotations.NullMarked;
