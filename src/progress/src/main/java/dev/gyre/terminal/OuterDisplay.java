package dev.gyre.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.gyre.syntax.Call;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@code gyre run} that reads this process's stderr, and shows its tasks as subtasks. Different releases meet here, so
 * every release must keep this protocol.
 *
 * <p>The variable holds the outer process's number, and then the name of its pty if it has one. The inner process writes
 * each of its JSON lines to stderr behind {@code ESC ] gyre;OUTER;INNER;}, with the numbers of the two processes.
 */
public final class OuterDisplay {
    /** The variable that {@code gyre run} adds to its command's environment. */
    public static final String VARIABLE = "GYRE_PARENT";

    private final String prefix;

    private final File process;

    private OuterDisplay(String outer) {
        process = new File("/proc/" + outer);
        prefix = marker(outer) + ProcessHandle.current().pid() + ";";
    }

    /** Returns what starts each line for the process with a number. */
    public static String marker(String outer) {
        return "\033]gyre;" + outer + ";";
    }

    /** Takes the variable's value. Returns null unless stderr leads straight to that process, and not to a file, say. */
    public static @Nullable OuterDisplay find(String variable) {
        List<String> words = Call.words(variable);
        if (words.isEmpty()) {
            return null;
        }
        String stderr = Tty.nameInProc("self", 2);
        boolean isRead = words.size() > 1 ? stderr.equals(words.get(1)) : reads(words.get(0), stderr);
        OuterDisplay outer = isRead ? new OuterDisplay(words.get(0)) : null;
        return outer != null && outer.process.exists() ? outer : null;
    }

    /** Sends JSON lines. Each is one write, so that those of several processes do not mix. Once the reader has gone, it sends nothing. */
    public void send(byte[] lines) throws IOException {
        FileOutputStream stderr = new FileOutputStream(FileDescriptor.err);
        for (String line : new String(lines, US_ASCII).split("\n", -1)) {
            if (!line.isEmpty() && process.exists()) {
                stderr.write((prefix + line + "\n").getBytes(US_ASCII));
            }
        }
    }

    /** Descriptors up to 2 are the outer process's own streams, which it does not read. */
    private static boolean reads(String process, String pipe) {
        if (!pipe.startsWith("pipe:")) {
            return false;
        }
        for (String name : Objects.requireNonNullElse(new File("/proc/" + process + "/fd").list(), new String[0])) {
            int descriptor = Integer.parseInt(name);
            if (descriptor > 2 && Tty.nameInProc(process, descriptor).equals(pipe)) {
                return true;
            }
        }
        return false;
    }
}
