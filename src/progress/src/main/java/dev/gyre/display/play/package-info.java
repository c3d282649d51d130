/** The state of a player. Not part of the API. */
@NullMarked
package dev.gyre.display.play;

import org.jspecify.annotations.NullMarked;
