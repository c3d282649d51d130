/** The canvas that figures draw on. */
@NullMarked
package dev.gyre.canvas;

import org.jspecify.annotations.NullMarked;
