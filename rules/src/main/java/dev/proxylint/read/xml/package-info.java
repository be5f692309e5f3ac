/** Reads XML into elements with exact places, and never loads a DTD or an entity. Internal. */
@NullMarked
package dev.proxylint.read.xml;

import org.jspecify.annotations.NullMarked;
