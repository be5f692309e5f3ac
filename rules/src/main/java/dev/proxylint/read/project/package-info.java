/** Finds a project's root, its files and its modules. Internal. */
@NullMarked
package dev.proxylint.read.project;

import org.jspecify.annotations.NullMarked;
