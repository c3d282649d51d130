/** The owner of the terminal, and the end lines that wait for it. Not part of the API. */
@NullMarked
package dev.gyre.display.screen;

import org.jspecify.annotations.NullMarked;
