/** The logger for {@code ant -logger}. */
@NullMarked
package dev.gyre.ant;

import org.jspecify.annotations.NullMarked;
