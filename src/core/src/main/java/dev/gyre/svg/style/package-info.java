/** Works out an SVG element's style from its attributes, CSS and animations. Not part of the API. */
@NullMarked
package dev.gyre.svg.style;

import org.jspecify.annotations.NullMarked;
