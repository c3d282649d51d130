package dev.gyre.cli.input;

import dev.gyre.task.Unit;

/**
 * What the user said that numbers count.
 *
 * @param total negative if a bare number is a percent
 */
public record Scale(long total, Unit unit) {
    boolean hasTotal() {
        return total >= 0;
    }
}
