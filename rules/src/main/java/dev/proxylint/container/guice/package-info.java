/** Guice: no client proxies, and subclasses that intercept calls on this. Internal. */
@NullMarked
package dev.proxylint.container.guice;

import org.jspecify.annotations.NullMarked;
