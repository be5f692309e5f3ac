/** Immutable facts about a project, with names as they were written. Internal. */
@NullMarked
package dev.proxylint.model;

import org.jspecify.annotations.NullMarked;
