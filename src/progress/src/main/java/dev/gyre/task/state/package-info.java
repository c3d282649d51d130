/** What lies behind a task: its counters, clock, forecast and subtasks. Not part of the API. */
@NullMarked
package dev.gyre.task.state;

import org.jspecify.annotations.NullMarked;
