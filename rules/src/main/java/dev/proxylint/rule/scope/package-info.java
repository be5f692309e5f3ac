/** The rules about beans that are held or used outside their scope. Internal. */
@NullMarked
package dev.proxylint.rule.scope;

import org.jspecify.annotations.NullMarked;
