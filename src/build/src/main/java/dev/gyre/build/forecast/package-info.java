/** Works out a build's time left and progress from its plan, its record and its events. */
@NullMarked
package dev.gyre.build.forecast;

import org.jspecify.annotations.NullMarked;
