/** Gyre's one-line entry points. */
@NullMarked
package dev.gyre;

import org.jspecify.annotations.NullMarked;
