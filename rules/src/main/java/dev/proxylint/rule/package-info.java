/** What a rule is, and how it words a finding. Internal. */
@NullMarked
package dev.proxylint.rule;

import org.jspecify.annotations.NullMarked;
