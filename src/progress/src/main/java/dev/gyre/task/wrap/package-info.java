/** The wrappers that count streams, loops and futures for a task. Not part of the API. */
@NullMarked
package dev.gyre.task.wrap;

import org.jspecify.annotations.NullMarked;
