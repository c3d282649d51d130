/** The text that stands beside a figure. */
@NullMarked
package dev.gyre.view;

import org.jspecify.annotations.NullMarked;
