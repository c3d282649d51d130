/** Tasks: counters that know their rate and time left, and nothing about terminals. */
@NullMarked
package dev.gyre.task;

import org.jspecify.annotations.NullMarked;
