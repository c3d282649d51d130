/** The keys of figures, the types of their values, and the settings that hold them. Not part of the API. */
@NullMarked
package dev.gyre.figure.property;

import org.jspecify.annotations.NullMarked;
