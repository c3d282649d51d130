/** The {@code gyre} command: its options and subcommands. */
@NullMarked
package dev.gyre.cli;

import org.jspecify.annotations.NullMarked;
