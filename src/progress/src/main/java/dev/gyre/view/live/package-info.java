/** Tasks as a grid of cells. Not part of the API. */
@NullMarked
package dev.gyre.view.live;

import org.jspecify.annotations.NullMarked;
