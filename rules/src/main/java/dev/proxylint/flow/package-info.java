/**
 * What holds at a call: raw or proxied receiver, transaction, thread, what was written. Internal.
 */
@NullMarked
package dev.proxylint.flow;

import org.jspecify.annotations.NullMarked;
