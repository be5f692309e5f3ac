/** The command line. Internal; its options, output and exit codes are public. */
@NullMarked
package dev.proxylint.cli;

import org.jspecify.annotations.NullMarked;
