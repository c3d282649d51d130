/** Runs Gyre and its peers in turn, and prints the ratios. */
@NullMarked
package dev.gyre.bench;

import org.jspecify.annotations.NullMarked;
