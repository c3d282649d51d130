package dev.gyre.display.screen;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ends that are not yet written, oldest first. Nothing else is called under this object's lock. */
public final class PendingEnds {
    /** While nothing can be written, no more than this are kept. */
    public static final int MOST = 2000;

    private final List<End> ends = new ArrayList<>(0);
    private int failures;
    private long leftOut;
    private long failuresLeftOut;
    private int holds;
    private boolean holding;

    /** Every print reads this, so it needs no lock. */
    private volatile boolean hasNext;

    /** Some ends, and the numbers of those that were left out before them. */
    public record Batch(List<End> ends, long leftOut, long failuresLeftOut) {
        /** Says in a line what was left out. */
        public String notice() {
            return "gyre: " + leftOut + (leftOut == 1 ? " end line" : " end lines")
                    + " left out while nothing could be written"
                    + (failuresLeftOut > 0 ? "; " + failuresLeftOut + " of them told of a failure" : "");
        }
    }

    /**
     * Adds an end.
     *
     * @param isStuck whether nothing can be written for now. The queue then stops growing at {@link #MOST}.
     */
    public synchronized void add(End end, boolean isStuck) {
        end.hold = holding ? holds : 0;
        ends.add(end);
        failures += end.failed ? 1 : 0;
        if (isStuck && ends.size() > MOST) {
            leaveOneOut();
        }
        update();
    }

    /** Keeps back the ends that are added from now on, or lets them go. Those that came before are not kept back. */
    public synchronized void setHolding(boolean holdsBack) {
        holds += holdsBack && !holding ? 1 : 0;
        holding = holdsBack;
        update();
    }

    /** Tells whether an end may be written now. */
    public boolean hasNext() {
        return hasNext;
    }

    /** Returns the number of ends, with those that are kept back. */
    public synchronized int size() {
        return ends.size();
    }

    /** Returns the first end that may be written and has no picture, or null. */
    public synchronized @Nullable End firstWithoutPicture() {
        int count = countReady(true);
        return count < ends.size() && mayGo(ends.get(count)) ? ends.get(count) : null;
    }

    /** Takes the ends that may be written, up to the first without a picture if pictures are needed. */
    public synchronized Batch take(boolean needsPictures) {
        List<End> ready = ends.subList(0, countReady(needsPictures));
        if (ready.isEmpty()) {
            return new Batch(List.of(), 0, 0);
        }
        Batch batch = new Batch(List.copyOf(ready), leftOut, failuresLeftOut);
        for (End end : ready) {
            failures -= end.failed ? 1 : 0;
        }
        ready.clear();
        leftOut = 0;
        failuresLeftOut = 0;
        update();
        return batch;
    }

    /** The oldest that is no failure goes. Of failures alone, the first and the latest tell most, so one between them goes. */
    private void leaveOneOut() {
        int index = 0;
        if (failures == ends.size()) {
            index = ends.size() / 2;
            failures--;
            failuresLeftOut++;
        } else {
            while (ends.get(index).failed) {
                index++;
            }
        }
        ends.remove(index);
        leftOut++;
    }

    private int countReady(boolean needsPictures) {
        int count = 0;
        while (count < ends.size() && mayGo(ends.get(count)) && (!needsPictures || ends.get(count).picture != null)) {
            count++;
        }
        return count;
    }

    private boolean mayGo(End end) {
        return !holding || end.hold != holds;
    }

    private void update() {
        hasNext = !ends.isEmpty() && mayGo(ends.get(0));
    }
}
