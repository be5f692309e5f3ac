/** The SpotBugs plugin. Internal; the detector's name and the bug patterns are public. */
@NullMarked
package dev.proxylint.spotbugs;

import org.jspecify.annotations.NullMarked;
