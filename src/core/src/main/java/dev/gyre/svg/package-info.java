/** SVG files: reading them as drawings, and writing cells as one. */
@NullMarked
package dev.gyre.svg;

import org.jspecify.annotations.NullMarked;
