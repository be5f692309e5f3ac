/** The Checkstyle modules. Their names and properties are public; the rest is internal. */
@NullMarked
package dev.proxylint.checkstyle;

import org.jspecify.annotations.NullMarked;
