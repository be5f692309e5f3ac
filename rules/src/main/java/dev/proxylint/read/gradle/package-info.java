/** Works out Gradle projects from the text of their scripts, which are never run. Internal. */
@NullMarked
package dev.proxylint.read.gradle;

import org.jspecify.annotations.NullMarked;
