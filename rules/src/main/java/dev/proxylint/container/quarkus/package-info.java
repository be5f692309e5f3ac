/** Quarkus: CDI with subclasses made at build time, which intercept calls on this. Internal. */
@NullMarked
package dev.proxylint.container.quarkus;

import org.jspecify.annotations.NullMarked;
