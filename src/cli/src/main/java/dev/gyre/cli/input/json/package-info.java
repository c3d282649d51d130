/** Gyre's own JSON lines as an input format. */
@NullMarked
package dev.gyre.cli.input.json;

import org.jspecify.annotations.NullMarked;
