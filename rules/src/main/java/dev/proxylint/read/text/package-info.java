/** Turns files, however they were saved, into text, or says why it cannot. Internal. */
@NullMarked
package dev.proxylint.read.text;

import org.jspecify.annotations.NullMarked;
