/** What a line says about a task, and the numbers that it says it with. */
@NullMarked
package dev.gyre.cli.input.report;

import org.jspecify.annotations.NullMarked;
