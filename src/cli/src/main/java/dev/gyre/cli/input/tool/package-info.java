/** The formats of the tools whose progress cannot be read by its shape. */
@NullMarked
package dev.gyre.cli.input.tool;

import org.jspecify.annotations.NullMarked;
