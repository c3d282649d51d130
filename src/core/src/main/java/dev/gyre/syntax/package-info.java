/** Small pieces that Gyre's parsers share. Not part of the API. */
@NullMarked
package dev.gyre.syntax;

import org.jspecify.annotations.NullMarked;
