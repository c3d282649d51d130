/** What all built-in figures share: their common keys, margins, range and glide. Not part of the API. */
@NullMarked
package dev.gyre.figure.model;

import org.jspecify.annotations.NullMarked;
