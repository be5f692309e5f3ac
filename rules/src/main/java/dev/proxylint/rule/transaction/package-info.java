/** The rules about transactions that begin, end or fail in the wrong place. Internal. */
@NullMarked
package dev.proxylint.rule.transaction;

import org.jspecify.annotations.NullMarked;
