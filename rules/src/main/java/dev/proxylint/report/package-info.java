/** Reports, baselines and rule pages, shared by all hosts. Internal; the formats are public. */
@NullMarked
package dev.proxylint.report;

import org.jspecify.annotations.NullMarked;
