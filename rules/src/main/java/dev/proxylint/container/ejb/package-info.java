/** Enterprise beans, beside CDI beans in the same module. Internal. */
@NullMarked
package dev.proxylint.container.ejb;

import org.jspecify.annotations.NullMarked;
