package dev.gyre.cli.run;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** A command that Java has started itself, since there is no {@link Launcher}: on Windows, and under {@code java -jar}. */
final class SpawnedChild extends ChildProcess {
    private static final Map<String, Integer> NUMBERS = Map.of("HUP", 1, "INT", 2, "TERM", 15);

    final Process process;
    private volatile String lastSignal = "";

    private SpawnedChild(Process process) {
        this.process = process;
    }

    /**
     * Starts a command on this process's stdin. A stream that has no conduit is left as the process's own pipe.
     *
     * @param sharesTerminal whether Ctrl-C reaches the command by itself
     */
    static SpawnedChild start(
            List<String> words,
            Map<String, String> variables,
            @Nullable Conduit out,
            @Nullable Conduit err,
            boolean isJoined,
            boolean sharesTerminal)
            throws IOException {
        ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(words))
                .redirectInput(ProcessBuilder.Redirect.INHERIT)
                .redirectErrorStream(isJoined);
        if (File.separatorChar == '\\') {
            String path = Objects.toString(System.getenv("PATH"), "");
            String extensions = Objects.toString(System.getenv("PATHEXT"), "");
            builder.command().set(0, WindowsPrograms.find(words.get(0), path, extensions));
        }
        UsersEnvironment.restore(builder.environment());
        builder.environment().putAll(variables);
        if (out != null) {
            builder.redirectOutput(out.path());
        }
        if (err != null && !isJoined) {
            builder.redirectError(err.path());
        }
        CompletableFuture<SpawnedChild> started = new CompletableFuture<>();
        for (String signal : NUMBERS.keySet()) {
            Signals.register(signal, () -> started.join().pass(signal, sharesTerminal && signal.equals("INT")));
        }
        try {
            started.complete(new SpawnedChild(builder.start()));
        } catch (IOException e) {
            throw new NotStarted(String.valueOf(e.getMessage()).matches("(?s).*error[=:] ?2\\b.*"));
        }
        return started.join();
    }

    @Override
    long pid() {
        return process.pid();
    }

    @Override
    public int status() {
        return process.exitValue();
    }

    @Override
    boolean waitFor(long nanos, Pauses pauses) throws InterruptedException {
        return process.waitFor(nanos, TimeUnit.NANOSECONDS);
    }

    @Override
    public void dieOfItsSignal() {
        if (status() == signalStatus() && status() != 0) {
            Signals.registerDefault(lastSignal);
            if (Kill.send(lastSignal, ProcFiles.ownPid())) {
                LockSupport.parkNanos(1_000_000_000);
            }
        }
    }

    private void pass(String signal, boolean hasArrived) {
        lastSignal = signal;
        noteSignal(Objects.requireNonNull(NUMBERS.get(signal)));
        if (!hasArrived && process.isAlive() && !Kill.send(signal, pid())) {
            listFamily().forEach(ProcessHandle::destroy);
        }
    }
}
