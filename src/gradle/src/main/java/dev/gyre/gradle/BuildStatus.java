package dev.gyre.gradle;

import dev.gyre.display.gradle.StatusText;
import java.util.List;

/**
 * What is shown of a build at one moment.
 *
 * @param total the number of tasks, or -1 until the build is planned
 * @param whole the row of the build itself. Once that has ended, its message names what failed and gives the tests' totals
 * @param tasks the rows of the running tasks
 */
record BuildStatus(boolean ended, long done, long total, Row whole, List<Row> tasks) {
    /** Either number is NaN if it is unknown. */
    record Row(String name, double fraction, double secondsLeft, boolean isGuess, String message) {}

    /** Returns the text for Gradle's status area, which is empty until the build is planned. */
    String row(StatusText text) {
        String left = Double.isNaN(whole.secondsLeft)
                ? ""
                : (whole.isGuess ? "~" : "") + clock((long) Math.ceil(whole.secondsLeft)) + " left";
        return total < 0 ? "" : text.row(whole.fraction, left, whole.message);
    }

    private static String clock(long seconds) {
        String minutes =
                seconds < 3600 ? Long.toString(seconds / 60) : seconds / 3600 + ":" + twoDigits(seconds / 60 % 60);
        return minutes + ":" + twoDigits(seconds % 60);
    }

    private static String twoDigits(long number) {
        return (number < 10 ? "0" : "") + number;
    }
}
