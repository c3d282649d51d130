package dev.gyre.cli.input;

import dev.gyre.cli.input.report.Visibility;

/**
 * What to do with a segment.
 *
 * @param meterLength if above 0, the segment is a frame of this many characters, which is hidden, and then other
 *     text, which is to be classified next
 */
record Verdict(Action action, int meterLength) {
    /** What happens to a segment. */
    enum Action {
        /** It is not progress. */
        PASS,
        SHOW,
        SHOW_UNLESS_REDRAWN,
        SHOW_UNLESS_STATUS_FOLLOWS,
        HIDE_METER,
        HIDE_ADDRESSED
    }

    static final Verdict PASS = new Verdict(Action.PASS, 0);
    static final Verdict SHOW = new Verdict(Action.SHOW, 0);
    static final Verdict HIDE = new Verdict(Action.HIDE_METER, 0);

    static Verdict of(Visibility visibility) {
        return switch (visibility) {
            case SHOWN -> SHOW;
            case METER -> HIDE;
            case ADDRESSED -> new Verdict(Action.HIDE_ADDRESSED, 0);
            case UNDECIDED -> new Verdict(Action.SHOW_UNLESS_STATUS_FOLLOWS, 0);
        };
    }

    boolean wasRead() {
        return action != Action.PASS;
    }
}
