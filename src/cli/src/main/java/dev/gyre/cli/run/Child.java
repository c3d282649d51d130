package dev.gyre.cli.run;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jline.utils.Signals;

/** A running command. It is passed the signals that Gyre gets, and after one it leaves no process behind. */
public final class Child {
    private static final long GRACE_MILLIS = 2000;
    private static final long CENSUS_NANOS = 500_000_000;

    /** The statuses of a process that SIGHUP, SIGINT or SIGTERM ended. */
    private static final Set<Integer> BY_SIGNAL = Set.of(129, 130, 143);

    private final Process process;
    private final Set<ProcessHandle> known = ConcurrentHashMap.newKeySet();
    private volatile boolean signalled;

    /**
     * Starts a command on this process's stdin.
     *
     * @param sharesTerminal whether Ctrl-C reaches the command by itself
     */
    public Child(ProcessBuilder command, boolean sharesTerminal) throws IOException {
        CompletableFuture<Child> started = new CompletableFuture<>();
        for (String signal : List.of("INT", "TERM", "HUP")) {
            Signals.register(signal, () -> started.join().pass(signal, sharesTerminal && signal.equals("INT")));
        }
        process = command.redirectInput(ProcessBuilder.Redirect.INHERIT).start();
        started.complete(this);
    }

    /** Returns the process. */
    public Process process() {
        return process;
    }

    /** Tells whether a signal reached the command, or its time ran out. */
    public boolean wasSignalled() {
        return signalled;
    }

    /** Waits for the command, and ends it when a time is up. Returns whether it ended by itself in time. */
    public boolean await(long nanos) throws InterruptedException {
        long start = System.nanoTime();
        boolean ended = false;
        // Ctrl-C can end the command before Gyre hears of it, so its descendants are noted as it runs.
        for (long left = nanos; !ended && left > 0; left = nanos - (System.nanoTime() - start)) {
            ended = process.waitFor(Math.min(left, CENSUS_NANOS), TimeUnit.NANOSECONDS);
            noteFamily();
        }
        if (!ended || signalled || BY_SIGNAL.contains(process.exitValue())) {
            signalled = true;
            endFamily();
        }
        process.waitFor();
        return ended;
    }

    private void endFamily() throws InterruptedException {
        known.forEach(ProcessHandle::destroy);
        long deadline = System.nanoTime() + GRACE_MILLIS * 1_000_000;
        while (known.stream().anyMatch(ProcessHandle::isAlive) && deadline - System.nanoTime() > 0) {
            Thread.sleep(10);
        }
        known.forEach(ProcessHandle::destroyForcibly);
    }

    /** A second interrupt makes many programs skip their clean-up, so one that may have arrived is given time. */
    private void pass(String signal, boolean mayHaveArrived) {
        signalled = true;
        List<ProcessHandle> family = noteFamily();
        try {
            if (!mayHaveArrived || !process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
                String ids = family.stream()
                        .filter(ProcessHandle::isAlive)
                        .map(each -> " " + each.pid())
                        .collect(Collectors.joining());
                new ProcessBuilder("/bin/sh", "-c", "kill -" + signal + ids + " 2>/dev/null")
                        .start()
                        .waitFor();
            }
        } catch (IOException | InterruptedException noShell) {
            family.forEach(ProcessHandle::destroy);
        }
    }

    /** Descendants can be found only while their parents live. */
    private List<ProcessHandle> noteFamily() {
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        known.removeIf(each -> !each.isAlive());
        known.addAll(family);
        return family;
    }
}
