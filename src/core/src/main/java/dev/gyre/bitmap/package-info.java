/** Decodes bitmaps, and names the formats that it cannot. Not part of the API. */
@NullMarked
package dev.gyre.bitmap;

import org.jspecify.annotations.NullMarked;
