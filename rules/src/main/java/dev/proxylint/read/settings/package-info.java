/** Reads properties, YAML and the like into keys and values. Internal. */
@NullMarked
package dev.proxylint.read.settings;

import org.jspecify.annotations.NullMarked;
