/** Easings and tweens: pure functions of time. */
@NullMarked
package dev.gyre.motion;

import org.jspecify.annotations.NullMarked;
