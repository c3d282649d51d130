/** The display: shows tasks live, as plain lines or as JSON, and prints other output above them. */
@NullMarked
package dev.gyre.display;

import org.jspecify.annotations.NullMarked;
