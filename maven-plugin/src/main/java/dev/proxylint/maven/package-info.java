/** The Maven goals. Their names and parameters are public; the rest is internal. */
@NullMarked
package dev.proxylint.maven;

import org.jspecify.annotations.NullMarked;
