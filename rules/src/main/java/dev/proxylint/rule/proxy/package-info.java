/** The rules about calls and objects that get around a container's proxy. Internal. */
@NullMarked
package dev.proxylint.rule.proxy;

import org.jspecify.annotations.NullMarked;
