/** Java source to facts: a cheap scan of every file, and a parse on demand. Internal. */
@NullMarked
package dev.proxylint.read.java;

import org.jspecify.annotations.NullMarked;
