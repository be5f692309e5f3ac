/** Public API: {@link dev.proxylint.Linter}, the one call that every host makes. */
@NullMarked
package dev.proxylint;

import org.jspecify.annotations.NullMarked;
