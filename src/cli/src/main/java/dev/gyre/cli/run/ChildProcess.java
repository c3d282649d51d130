package dev.gyre.cli.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jline.utils.Signals;

/** A running command. It is passed the signals that Gyre gets, and after one it leaves no process behind. */
public final class ChildProcess {
    private static final long GRACE_MILLIS = 2000;
    private static final long POLL_NANOS = 100_000_000;
    private static final int POLLS_PER_LISTING = 5;

    /** The signals that are passed on, and the status of a process that each one ended. */
    private static final Map<String, Integer> STATUS_BY_SIGNAL = Map.of("HUP", 129, "INT", 130, "TERM", 143);

    private final Process process;
    private final Set<ProcessHandle> known = ConcurrentHashMap.newKeySet();
    private volatile boolean signalled;
    private volatile int signalStatus;

    /**
     * Starts a command on this process's stdin.
     *
     * @param sharesTerminal whether Ctrl-C reaches the command by itself
     */
    ChildProcess(ProcessBuilder command, boolean sharesTerminal) throws IOException {
        CompletableFuture<ChildProcess> started = new CompletableFuture<>();
        STATUS_BY_SIGNAL.forEach((signal, status) -> Signals.register(
                signal, () -> started.join().pass(signal, status, sharesTerminal && signal.equals("INT"))));
        process = command.redirectInput(ProcessBuilder.Redirect.INHERIT).start();
        known.add(process.toHandle());
        started.complete(this);
    }

    /** Returns the exit status, once the command has ended. */
    public int status() {
        return process.exitValue();
    }

    /** Tells whether a signal reached the command, or its time ran out. */
    public boolean wasSignalled() {
        return signalled;
    }

    /** Returns 128 plus the number of the last signal that Gyre itself got, or 0 if there was none. */
    public int signalStatus() {
        return signalStatus;
    }

    /**
     * Waits for the command, and ends it when a time is up.
     *
     * @param observer is given the command and its descendants ten times a second
     * @return whether it ended by itself in time
     */
    public boolean await(long nanos, Consumer<Set<ProcessHandle>> observer) throws InterruptedException {
        long start = System.nanoTime();
        boolean ended = false;
        int polls = 0;
        for (long left = Math.max(1, nanos); !ended && left > 0; left = nanos - (System.nanoTime() - start)) {
            ended = process.waitFor(Math.min(left, POLL_NANOS), TimeUnit.NANOSECONDS);
            // Ctrl-C can end the command before Gyre hears of it, so its descendants are noted as it runs.
            if (polls++ % POLLS_PER_LISTING == 0) {
                listFamily();
            }
            if (!ended) {
                observer.accept(known);
            }
        }
        if (!ended) {
            listFamily();
        }
        if (!ended || signalled || STATUS_BY_SIGNAL.containsValue(process.exitValue())) {
            signalled = true;
            endFamily();
        }
        process.waitFor();
        return ended;
    }

    Process process() {
        return process;
    }

    /** Returns the command and its descendants, as they were at most half a second ago. */
    Set<ProcessHandle> knownFamily() {
        return known;
    }

    /** Sends a signal to the command and its descendants. Returns false if that could not be done. */
    boolean signal(String name) {
        return signal(name, listFamily());
    }

    /** Returns the command and its descendants. These can be found only while their parents live. */
    List<ProcessHandle> listFamily() {
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        known.removeIf(each -> !each.isAlive());
        known.addAll(family);
        return family;
    }

    private void endFamily() throws InterruptedException {
        // Unlike Process.destroy, this leaves the command's pipes open for what it has still to say.
        known.forEach(ProcessHandle::destroy);
        long deadline = System.nanoTime() + GRACE_MILLIS * 1_000_000;
        while (known.stream().anyMatch(ProcessHandle::isAlive) && deadline - System.nanoTime() > 0) {
            Thread.sleep(10);
        }
        known.forEach(ProcessHandle::destroyForcibly);
    }

    /** A second interrupt makes many programs skip their clean-up, so one that may have arrived is given time. */
    private void pass(String signal, int status, boolean mayHaveArrived) {
        signalled = true;
        signalStatus = status;
        List<ProcessHandle> family = listFamily();
        try {
            if ((mayHaveArrived && process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS)) || signal(signal, family)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        family.forEach(ProcessHandle::destroy);
    }

    /** Java itself can send only SIGTERM and SIGKILL. */
    private static boolean signal(String name, List<ProcessHandle> family) {
        String ids = family.stream()
                .filter(ProcessHandle::isAlive)
                .map(each -> " " + each.pid())
                .collect(Collectors.joining());
        try {
            new ProcessBuilder("/bin/sh", "-c", "kill -" + name + ids + " 2>/dev/null")
                    .start()
                    .waitFor();
            return true;
        } catch (IOException | InterruptedException noShell) {
            return false;
        }
    }
}
