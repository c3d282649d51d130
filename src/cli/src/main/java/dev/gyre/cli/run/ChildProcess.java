package dev.gyre.cli.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** A running command, whoever has started it. Gyre ends it and its descendants only when its time runs out. */
public abstract class ChildProcess {
    private static final long GRACE_NANOS = 2_000_000_000;
    private static final long POLL_NANOS = 100_000_000;
    private static final int POLLS_PER_LISTING = 5;

    /** A signal that the command outlives by this long, as a REPL does Ctrl-C, was no request to end. */
    private static final long OUTLIVED_NANOS = 5_000_000_000L;

    /** What happens round a stop by Ctrl-Z. */
    interface Pauses {
        /** The command has stopped. When this returns, the user's shell gets the terminal. */
        void pause() throws InterruptedException;

        /** The command runs again. */
        void resume();
    }

    private final Set<ProcessHandle> known = ConcurrentHashMap.newKeySet();
    private volatile int signalStatus;
    private volatile long signalledAt;
    private long endedAt;

    /** Returns the number of the command's process. */
    abstract long pid();

    /** Returns the exit status, once the command has ended. */
    public abstract int status();

    /** Waits at most so long, and returns whether the command has ended. */
    abstract boolean waitFor(long nanos, Pauses pauses) throws InterruptedException;

    /** Ends Gyre by the signal that ended the command, unless the launcher does that. Call it after the end line. */
    public void dieOfItsSignal() {}

    /** Tells whether Gyre got a signal to end, or the status is that of SIGHUP, SIGINT or SIGTERM. */
    public boolean wasInterrupted() {
        return signalStatus != 0 || status() == 129 || status() == 130 || status() == 143;
    }

    /** Once the command has ended, returns 128 plus the number of the signal that asks Gyre to end, or 0. */
    public int signalStatus() {
        return endedAt - signalledAt > OUTLIVED_NANOS ? 0 : signalStatus;
    }

    /** Notes that Gyre has got SIGHUP, SIGINT, SIGQUIT or SIGTERM. */
    void noteSignal(int number) {
        signalledAt = System.nanoTime();
        signalStatus = 128 + number;
    }

    /** Waits for the command, and ends it when a time is up. Returns whether it ended by itself in time. */
    boolean await(long nanos, Consumer<Set<ProcessHandle>> observer, Pauses pauses) throws InterruptedException {
        long start = System.nanoTime();
        boolean ended = false;
        int polls = 0;
        for (long left = Math.max(1, nanos); !ended && left > 0; left = nanos - (System.nanoTime() - start)) {
            ended = waitFor(Math.min(left, POLL_NANOS), pauses);
            if (!ended) {
                if (polls++ % POLLS_PER_LISTING == 0) {
                    listFamily();
                }
                observer.accept(known);
            }
        }
        boolean inTime = ended;
        if (!inTime) {
            endFamily();
        }
        while (!ended) {
            ended = waitFor(POLL_NANOS, pauses);
        }
        endedAt = System.nanoTime();
        return inTime;
    }

    /** Returns the command and its descendants, as they were at most half a second ago. */
    Set<ProcessHandle> knownFamily() {
        return known;
    }

    /** Returns the command and its descendants. These can be found only while their parents live. */
    List<ProcessHandle> listFamily() {
        List<ProcessHandle> family = new ArrayList<>();
        ProcessHandle.of(pid()).ifPresent(command -> {
            family.add(command);
            command.descendants().forEach(family::add);
        });
        known.removeIf(each -> !each.isAlive());
        known.addAll(family);
        return family;
    }

    private void endFamily() throws InterruptedException {
        listFamily();
        known.forEach(ProcessHandle::destroy);
        long deadline = System.nanoTime() + GRACE_NANOS;
        while (known.stream().anyMatch(ProcessHandle::isAlive) && deadline - System.nanoTime() > 0) {
            Thread.sleep(10);
        }
        known.forEach(ProcessHandle::destroyForcibly);
    }
}
