/** What a line says about a task, and the proof for hiding it. */
@NullMarked
package dev.gyre.cli.input.report;

import org.jspecify.annotations.NullMarked;
