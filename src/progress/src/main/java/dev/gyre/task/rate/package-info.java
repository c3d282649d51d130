/** Estimates how fast an amount rises. Not part of the API. */
@NullMarked
package dev.gyre.task.rate;

import org.jspecify.annotations.NullMarked;
