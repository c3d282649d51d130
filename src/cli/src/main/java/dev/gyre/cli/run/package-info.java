/** Running a command: its process, its signals and its output. */
@NullMarked
package dev.gyre.cli.run;

import org.jspecify.annotations.NullMarked;
