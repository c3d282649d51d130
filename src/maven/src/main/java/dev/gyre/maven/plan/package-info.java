/** Finds the goals that each module is going to run, and how much work they have. */
@NullMarked
package dev.gyre.maven.plan;

import org.jspecify.annotations.NullMarked;
