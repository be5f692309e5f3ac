/** Spring Framework 5.3 to 7 and Spring Boot 2 to 4. Internal. */
@NullMarked
package dev.proxylint.container.spring;

import org.jspecify.annotations.NullMarked;
