package dev.gyre.cli.input;

import dev.gyre.task.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about how to read lines.
 *
 * @param total negative if a bare number is a percent
 * @param countsLines whether every line is one step, whatever it says
 */
public record Scale(long total, Unit unit, @Nullable UserPattern pattern, boolean countsLines) {
    boolean hasTotal() {
        return total >= 0;
    }
}
