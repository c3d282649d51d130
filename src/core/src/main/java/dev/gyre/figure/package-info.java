/** Figures: immutable pictures of progress, and the notation that describes them. */
@NullMarked
package dev.gyre.figure;

import org.jspecify.annotations.NullMarked;
