package dev.gyre.task;

import dev.gyre.figure.Moment;
import dev.gyre.figure.Status;
import dev.gyre.task.state.TaskSnapshot;

/**
 * A task at one instant. Numbers that are unknown are NaN, times are seconds, and texts are safe to print.
 *
 * <pre>{@code
 * Snapshot now = task.snapshot();
 * log.info(now.count() + " done, " + now.eta() + " seconds left");
 * }</pre>
 */
public sealed interface Snapshot permits TaskSnapshot {
    /** Returns the labels that the task and its parents were made with, joined by slashes. */
    String path();

    /** Returns the label. */
    String label();

    /** Returns the message, which may be empty. */
    String message();

    /** Returns the amount that is done, which may be past the total. */
    double value();

    /** Returns the whole amount. */
    double total();

    /** Returns the unit of the value, the total and the rate. */
    Unit unit();

    /** Tells whether the value says more than the percent does. */
    boolean isCounted();

    /** Returns the progress from 0 to 100, unrounded. It is 100 only when the work is complete. */
    double percent();

    /** Returns the percent at which this run began, which is above 0 for a resumed job. */
    double startPercent();

    /** Returns where the task stands. */
    Status status();

    /** Returns the running time, without pauses. */
    double elapsed();

    /** Returns the amount per second: of late while the task is open, and over the whole run once it has ended. */
    double rate();

    /** Returns the time left. */
    double eta();

    /** Tells whether the task has not advanced for much longer than is usual for it. */
    boolean isStalled();

    /** Returns the steps that neither failed nor were skipped. */
    long passed();

    /** Returns the steps that failed. */
    long failed();

    /** Returns the steps that were skipped. */
    long skipped();

    /** Returns the progress from 0 to 1. It is 1 only when the work is complete. */
    double fraction();

    /** Returns what a figure needs in order to draw this snapshot as a still. */
    Moment moment();

    /** Returns the value as an exact whole number. */
    long count();
}
