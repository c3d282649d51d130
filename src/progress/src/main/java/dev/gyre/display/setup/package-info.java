/** A display's options, and what it detects about its terminal. Not part of the API. */
@NullMarked
package dev.gyre.display.setup;

import org.jspecify.annotations.NullMarked;
