/** A terminal and a clock for tests that assert on what a program shows. */
@NullMarked
package dev.gyre.testing;

import org.jspecify.annotations.NullMarked;
