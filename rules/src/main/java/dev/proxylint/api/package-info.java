/** Public API: what a host asks for and what it gets back. Depends on nothing else. */
@NullMarked
package dev.proxylint.api;

import org.jspecify.annotations.NullMarked;
