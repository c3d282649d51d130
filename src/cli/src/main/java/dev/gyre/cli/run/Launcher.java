package dev.gyre.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The shell that has started this program, and stays as the process that the user sees. It gets the signals and starts the
 * command, because a JVM cannot give a command its caller's descriptors, bytes and signal mask. The other side is {@code
 * supervise.sh}, which sets {@code GYRE_LAUNCHER=PID HAS_COMMAND FOLDER}. The folder is private, lies in {@code $TMPDIR}, /tmp or
 * /dev/shm, and holds two named pipes, which this program deletes once they are open.
 *
 * <p>Into the pipe {@code plan} this program writes one line of shell: the command's words, its added variables, and the paths of its
 * ptys or pipes. Words that end Gyre's own arguments too are only counted, so their bytes stay the shell's. From the pipe {@code
 * events} it reads these lines:
 *
 * <pre>
 * started PID          the command has opened its streams
 * ended STATUS         it has ended; before "started", 127 and 126 say that it is missing or cannot be run
 * signal NAME NUMBER   the supervisor got a signal; the number is 0 unless it is one that ends Gyre
 * continued            the supervisor runs again after a stop
 * heard                this program has added the line itself, to know that no signal is still on its way
 * </pre>
 *
 * <p>The end of that pipe means that the supervisor was killed, so this program halts. It sends SIGURG to make the supervisor stop,
 * once the command has stopped and the screen is ready. Its exit status is Gyre's; if that is the status of a command that a signal
 * ended, the supervisor dies of the signal.
 */
public final class Launcher {
    private static final String VARIABLE = "GYRE_LAUNCHER";
    private static final int KILLED = 137;

    /** The launcher's descriptor of the pipe "events", and a line that this program adds to learn when it has read all earlier ones. */
    private static final int EVENTS_DESCRIPTOR = 9;

    private static final String HEARD = "heard";

    /** A launcher that does not go back to sleep in this time has been stopped. */
    private static final long PATIENCE_NANOS = 500_000_000;

    private static volatile @Nullable Launcher current;

    private final long pid;

    /** Whether a process waits to become the command. */
    private final boolean hasCommand;

    private final File folder;
    private final List<String> arguments;
    private final Semaphore heard = new Semaphore(0);
    private @Nullable LaunchedChild child;
    private boolean isExiting;

    private Launcher(String[] address, List<String> arguments) {
        pid = Long.parseLong(address[0]);
        hasCommand = address[1].equals("1");
        folder = new File(address[2]);
        this.arguments = arguments;
    }

    /** Starts to listen to the launcher, if there is one. It takes this program's arguments, which the launcher has too. */
    public static void connect(List<String> arguments) {
        String address = System.getenv(VARIABLE);
        if (address != null) {
            Launcher launcher = new Launcher(address.split(" ", 3), arguments);
            try {
                FileChannel events = Conduit.openWithoutWaiting(launcher.pipe("events"));
                if (!launcher.hasCommand) {
                    launcher.deletePipes(true);
                }
                current = launcher;
                Thread listener = Relay.daemon("gyre-launcher", () -> launcher.listen(events));
                // On its way out, HotSpot waits 300 ms for a thread that is blocked in reading.
                Runtime.getRuntime().addShutdownHook(new Thread(listener::interrupt));
                listener.start();
            } catch (IOException launcherHasGone) {
                Runtime.getRuntime().halt(KILLED);
            }
        }
    }

    /** Returns the number of the process to which signals for Gyre are sent. */
    public static long visiblePid() {
        Launcher launcher = current;
        return launcher != null ? launcher.pid : ProcFiles.ownPid();
    }

    /**
     * Returns unless a signal has come that ends Gyre. Call it before calling the end of some input a success: Ctrl-C ends
     * the program that feeds Gyre sooner than the launcher can tell of it. Only Linux shows whether it has more to tell.
     */
    public static void heedSignals() {
        Launcher launcher = current;
        if (launcher == null || !ProcFiles.EXIST) {
            return;
        }
        File process = ProcFiles.folder(launcher.pid);
        long start = System.nanoTime();
        while (!ProcFiles.isAsleep(process) && System.nanoTime() - start < PATIENCE_NANOS) {
            LockSupport.parkNanos(200_000);
        }
        try (OutputStream events = new FileOutputStream(new File(process, "fd/" + EVENTS_DESCRIPTOR))) {
            events.write((HEARD + "\n").getBytes(UTF_8));
        } catch (IOException launcherHasGone) {
            return;
        }
        launcher.heard.acquireUninterruptibly();
    }

    /** Returns the launcher if it can start a command, which it does once. */
    static @Nullable Launcher withCommand() {
        Launcher launcher = current;
        return launcher != null && launcher.canStart() ? launcher : null;
    }

    /** Returns one of its named pipes. */
    File pipe(String name) {
        return new File(folder, name);
    }

    /** Starts a command with some more variables. Its output is led to two conduits, or twice to one. */
    ChildProcess start(List<String> words, Map<String, String> variables, Conduit out, Conduit err) throws IOException {
        LaunchedChild started = new LaunchedChild(pid);
        while (!adopt(started)) {
            // A signal has come first, and its thread is ending the JVM.
            LockSupport.park();
        }
        // Opening it for reading too means that this cannot block.
        try (RandomAccessFile plan = new RandomAccessFile(pipe("plan"), "rw")) {
            plan.write(plan(words, variables, out, err).getBytes(UTF_8));
            started.awaitStart();
        }
        deletePipes(!folder.equals(out.path().getParentFile())
                && !folder.equals(err.path().getParentFile()));
        return started;
    }

    /**
     * Returns the line that start.sh evaluates. The words with which the command and the arguments both end are left as the
     * shell has them, so that their bytes do not pass through a charset.
     */
    private String plan(List<String> words, Map<String, String> variables, Conduit out, Conduit err) {
        int ownWords = words.size();
        int shift = arguments.size();
        while (ownWords > 0 && shift > 0 && words.get(ownWords - 1).equals(arguments.get(shift - 1))) {
            ownWords--;
            shift--;
        }
        StringBuilder plan = new StringBuilder("shift " + shift + "; set --");
        for (String word : words.subList(0, ownWords)) {
            plan.append(' ').append(quote(word));
        }
        plan.append(" \"$@\"; ");
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            plan.append("export ")
                    .append(quote(variable.getKey() + "=" + variable.getValue()))
                    .append("; ");
        }
        return plan + "gyre_redirect() { exec 1" + redirection(out) + " 2" + (err == out ? ">&1" : redirection(err))
                + "; }\n";
    }

    /** A terminal is open for reading too, and programs rely on that. */
    private static String redirection(Conduit conduit) {
        return (conduit.pty() != null ? "<>" : ">") + quote(conduit.path().getPath());
    }

    private static String quote(String word) {
        return "'" + word.replace("'", "'\\''").replace("\n", "'\"$gyre_newline\"'") + "'";
    }

    private synchronized boolean adopt(LaunchedChild started) {
        child = isExiting ? null : started;
        return !isExiting;
    }

    private synchronized boolean canStart() {
        return hasCommand && child == null;
    }

    /** Once both sides have a pipe open its name is needless, and even {@code kill -9} then leaves nothing behind. */
    private void deletePipes(boolean all) {
        for (String name : List.of("events", "plan", "signals", "notes")) {
            pipe(name).delete();
        }
        if (all) {
            pipe("out").delete();
            pipe("err").delete();
            folder.delete();
        }
    }

    private void listen(FileChannel events) {
        StringBuilder line = new StringBuilder();
        ByteBuffer bytes = ByteBuffer.allocate(256);
        try {
            while (events.read(bytes.clear()) >= 0) {
                line.append(new String(bytes.array(), 0, bytes.position(), UTF_8));
                for (int end = line.indexOf("\n"); end >= 0; end = line.indexOf("\n")) {
                    take(line.substring(0, end).split(" ", -1));
                    line.delete(0, end + 1);
                }
            }
        } catch (IOException exiting) {
            deletePipes(true);
            return;
        }
        // Only a signal that cannot be caught ends the launcher first, and it was meant for this program too.
        deletePipes(true);
        Runtime.getRuntime().halt(KILLED);
    }

    private void take(String[] event) {
        int number = event[0].equals("signal") ? Integer.parseInt(event[2]) : 0;
        LaunchedChild running;
        synchronized (this) {
            running = child;
            isExiting |= running == null && (number > 0 || event[0].equals("ended"));
        }
        if (event[0].equals(HEARD)) {
            heard.release();
        } else if (running != null) {
            running.take(event);
        } else if (number > 0 || event[0].equals("ended")) {
            // The display's shutdown hook draws the end line. The launcher then dies of the signal.
            deletePipes(true);
            System.exit(number > 0 ? 128 + number : Integer.parseInt(event[1]));
        } else if (event[0].equals("signal") && event[1].equals("TSTP")) {
            Kill.run("kill -s STOP " + ProcFiles.ownPid() + "; kill -s URG " + pid);
        }
    }
}
