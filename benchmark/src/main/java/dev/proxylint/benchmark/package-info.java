/** Times whole processes side by side, and generates large projects. Not part of the product. */
@NullMarked
package dev.proxylint.benchmark;

import org.jspecify.annotations.NullMarked;
