/** Prints the program's text above the live area, on the thread that prints it. Not part of the API. */
@NullMarked
package dev.gyre.display.print;

import org.jspecify.annotations.NullMarked;
