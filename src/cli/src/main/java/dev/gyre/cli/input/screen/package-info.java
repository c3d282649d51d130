/** Passes a program's output on with its meters left out, and mends the cursor movements that this upsets. */
@NullMarked
package dev.gyre.cli.input.screen;

import org.jspecify.annotations.NullMarked;
