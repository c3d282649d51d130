/** The bytes of a frame, and where on the terminal its picture stands. Not part of the API. */
@NullMarked
package dev.gyre.terminal.frame;

import org.jspecify.annotations.NullMarked;
