package dev.gyre.terminal;

import dev.gyre.figure.Status;
import dev.gyre.syntax.Numbers;

/** Progress on the terminal's tab and in the taskbar. */
public final class TabProgress {
    /** Ghostty forgets the state after 15 seconds. */
    private static final double RESEND_SECONDS = 5;

    private static final String CLEARED = sequence(0, 0);

    private String sent = CLEARED;
    private double sentAt;

    /** Returns the sequence that shows a state, or nothing if the terminal has it already. */
    public String show(Status status, double fraction, double now) {
        boolean unknown = Double.isNaN(fraction);
        int state = status == Status.FAILED ? 2 : status == Status.PAUSED ? 4 : unknown ? 3 : 1;
        String sequence = sequence(state, unknown ? 0 : Numbers.wholePercent(fraction));
        if (sequence.equals(sent) && now - sentAt < RESEND_SECONDS) {
            return "";
        }
        sent = sequence;
        sentAt = now;
        return sequence;
    }

    /** Returns the sequence that clears the state, or nothing if none was set. */
    public String clear() {
        String sequence = sent.equals(CLEARED) ? "" : CLEARED;
        sent = CLEARED;
        return sequence;
    }

    private static String sequence(int state, long percent) {
        return "\033]9;4;" + state + ";" + percent + "\033\\";
    }
}
