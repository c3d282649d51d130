/** Finds progress in a program's output, and decides which of that output is shown. */
@NullMarked
package dev.gyre.cli.input;

import org.jspecify.annotations.NullMarked;
