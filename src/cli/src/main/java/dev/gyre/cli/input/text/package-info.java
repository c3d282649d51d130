/** Splits a stream of bytes at line ends and cursor movements, and decodes the parts. */
@NullMarked
package dev.gyre.cli.input.text;

import org.jspecify.annotations.NullMarked;
