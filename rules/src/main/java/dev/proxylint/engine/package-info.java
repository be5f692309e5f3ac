/** Runs one request: reads, analyses, and turns drafts into findings. Internal. */
@NullMarked
package dev.proxylint.engine;

import org.jspecify.annotations.NullMarked;
