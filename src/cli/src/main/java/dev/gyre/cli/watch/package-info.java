/** How far a process has read its files, as Linux tells in {@code /proc}. */
@NullMarked
package dev.gyre.cli.watch;

import org.jspecify.annotations.NullMarked;
