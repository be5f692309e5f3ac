/** Class files of the JDK and of the class path to facts, read with ASM. Internal. */
@NullMarked
package dev.proxylint.read.classes;

import org.jspecify.annotations.NullMarked;
