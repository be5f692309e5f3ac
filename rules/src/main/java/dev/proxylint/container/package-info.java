/** What every container is asked: its beans, scopes, advice and what it intercepts. Internal. */
@NullMarked
package dev.proxylint.container;

import org.jspecify.annotations.NullMarked;
