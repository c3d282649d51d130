/** Parses the templates of a task's text. Not part of the API. */
@NullMarked
package dev.gyre.task.template;

import org.jspecify.annotations.NullMarked;
