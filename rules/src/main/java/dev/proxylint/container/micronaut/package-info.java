/** Micronaut: subclasses made by the compiler, which intercept calls on this. Internal. */
@NullMarked
package dev.proxylint.container.micronaut;

import org.jspecify.annotations.NullMarked;
