/** Reads {@code proxylint.yml}. Internal; the file format is public. */
@NullMarked
package dev.proxylint.config;

import org.jspecify.annotations.NullMarked;
