/** The language server. {@link dev.proxylint.lsp.Server} is public API; the rest is internal. */
@NullMarked
package dev.proxylint.lsp;

import org.jspecify.annotations.NullMarked;
