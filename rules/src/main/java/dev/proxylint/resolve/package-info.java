/** What names mean: types, hierarchy, overloads, constants, annotations and callers. Internal. */
@NullMarked
package dev.proxylint.resolve;

import org.jspecify.annotations.NullMarked;
