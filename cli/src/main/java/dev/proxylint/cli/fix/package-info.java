/** Applies the fixes that findings carry, first in memory and then to the files. Internal. */
@NullMarked
package dev.proxylint.cli.fix;

import org.jspecify.annotations.NullMarked;
