/** What the terminal is, and the bytes that draw on it. Not part of the API. */
@NullMarked
package dev.gyre.terminal;

import org.jspecify.annotations.NullMarked;
