/**
 * Turns the repair that a rule proposes into edits, or into nothing where it would not be right.
 * Internal.
 */
@NullMarked
package dev.proxylint.fix;

import org.jspecify.annotations.NullMarked;
