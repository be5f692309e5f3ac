/** CDI as Weld and OpenWebBeans run it; EJB and Quarkus build on it. Internal. */
@NullMarked
package dev.proxylint.container.cdi;

import org.jspecify.annotations.NullMarked;
