/** Colours and paints. */
@NullMarked
package dev.gyre.paint;

import org.jspecify.annotations.NullMarked;
