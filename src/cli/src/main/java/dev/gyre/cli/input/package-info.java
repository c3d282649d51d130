/** Finds progress in a script's output. */
@NullMarked
package dev.gyre.cli.input;

import org.jspecify.annotations.NullMarked;
