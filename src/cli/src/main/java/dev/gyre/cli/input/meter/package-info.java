/** Reads the meter of any tool by its shape. */
@NullMarked
package dev.gyre.cli.input.meter;

import org.jspecify.annotations.NullMarked;
