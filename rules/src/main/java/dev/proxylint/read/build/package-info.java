/** What Maven and Gradle builds have in common: modules, their folders, versions. Internal. */
@NullMarked
package dev.proxylint.read.build;

import org.jspecify.annotations.NullMarked;
