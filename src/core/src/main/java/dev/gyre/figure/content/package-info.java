/** What stands inside a figure: text, digits, icons, images and their layers. Not part of the API. */
@NullMarked
package dev.gyre.figure.content;

import org.jspecify.annotations.NullMarked;
