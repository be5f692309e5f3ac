/** Works out Maven modules from the POMs in view, without Maven or a repository. Internal. */
@NullMarked
package dev.proxylint.read.maven;

import org.jspecify.annotations.NullMarked;
