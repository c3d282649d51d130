/** One class for each command. */
@NullMarked
package dev.gyre.cli.command;

import org.jspecify.annotations.NullMarked;
