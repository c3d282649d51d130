/** A display's open tasks, its thread, and the frames that show them. Not part of the API. */
@NullMarked
package dev.gyre.display.frame;

import org.jspecify.annotations.NullMarked;
