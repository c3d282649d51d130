package dev.gyre.cli.run;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A command that the {@link Launcher} has started. The launcher passes signals to it, and tells of its end. */
final class LaunchedChild extends ChildProcess {
    private static final int RUNNING = -1;

    private final long launcher;

    /** Has a permit for each event that the waiting thread has not handled. */
    private final Semaphore events = new Semaphore(0);

    /** It is 0 until the command has started. */
    private volatile long pid;

    private volatile int status = RUNNING;

    /** Whether a SIGTSTP has come since the launcher last went on. Only Linux tells whether the command has heeded it. */
    private volatile boolean wasAskedToStop;

    private volatile boolean launcherIsStopped;
    private boolean isPaused;

    LaunchedChild(long launcher) {
        this.launcher = launcher;
    }

    /** Takes the words of one of the launcher's lines. */
    void take(String[] event) {
        switch (event[0]) {
            case "started" -> pid = Long.parseLong(event[1]);
            case "ended" -> status = Integer.parseInt(event[1]);
            case "continued" -> {
                wasAskedToStop = false;
                launcherIsStopped = false;
            }
            default -> {
                if (event[1].equals("TSTP")) {
                    wasAskedToStop = true;
                } else if (!event[2].equals("0")) {
                    noteSignal(Integer.parseInt(event[2]));
                }
            }
        }
        events.release();
    }

    /** Waits until the command has opened its streams, or a signal has ended it before that. */
    void awaitStart() throws IOException {
        while (pid == 0 && status == RUNNING) {
            events.acquireUninterruptibly();
        }
        if (pid == 0 && status <= NotStarted.NOT_FOUND) {
            throw new NotStarted(status > NotStarted.CANNOT_RUN);
        }
    }

    @Override
    long pid() {
        return pid;
    }

    @Override
    public int status() {
        return status;
    }

    @Override
    boolean waitFor(long nanos, Pauses pauses) throws InterruptedException {
        if (status == RUNNING) {
            events.tryAcquire(nanos, TimeUnit.NANOSECONDS);
        }
        followStop(pauses);
        return status != RUNNING;
    }

    /** The user's shell watches the launcher. So that stops after the command, once the screen is as the command left it. */
    private void followStop(Pauses pauses) throws InterruptedException {
        if (isStopped()) {
            if (!launcherIsStopped && (!isPaused || wasAskedToStop)) {
                isPaused = true;
                pauses.pause();
                launcherIsStopped = isStopped();
                if (launcherIsStopped) {
                    Kill.send("URG", launcher);
                }
            }
            return;
        }
        if (launcherIsStopped) {
            Kill.send("CONT", launcher);
        }
        if (isPaused) {
            isPaused = false;
            pauses.resume();
        }
    }

    private boolean isStopped() {
        return status == RUNNING && (ProcFiles.EXIST ? ProcFiles.isStopped(pid) : wasAskedToStop);
    }
}
