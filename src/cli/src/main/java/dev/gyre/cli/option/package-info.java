/** The tables of commands and options, and the parser of a command line. */
@NullMarked
package dev.gyre.cli.option;

import org.jspecify.annotations.NullMarked;
