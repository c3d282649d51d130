/** Jazzer targets: any input gives a result, or a clear error of Gyre's own, in bounded time and memory. */
@NullMarked
package dev.gyre.fuzz;

import org.jspecify.annotations.NullMarked;
