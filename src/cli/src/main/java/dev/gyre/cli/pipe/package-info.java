/** Copying bytes while counting them. */
@NullMarked
package dev.gyre.cli.pipe;

import org.jspecify.annotations.NullMarked;
