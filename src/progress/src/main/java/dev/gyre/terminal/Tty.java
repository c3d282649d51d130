package dev.gyre.terminal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One of this process's standard descriptors, asked whether it is a terminal and how large. Never throws. */
@SuppressWarnings("ImmutableEnumChecker") // Each keeps the last answer of stty.
public enum Tty {
    IN(0),
    OUT(1),
    ERR(2);

    private static final boolean WINDOWS = File.separatorChar == '\\';

    private static volatile boolean hasAskedForSize;

    private final int descriptor;
    private volatile @Nullable Stty stty;

    Tty(int descriptor) {
        this.descriptor = descriptor;
    }

    /** Tells whether the descriptor is a terminal that understands escape sequences. */
    public boolean isTerminal() {
        if (WINDOWS) {
            return NativeAccess.isAvailable() && WindowsConsole.prepare(descriptor);
        }
        // On Linux the descriptor's name settles the usual cases, and saves unpacking a native library.
        String name = nameInProc("self", descriptor);
        if (name.startsWith("/dev/pts/")) {
            return true;
        }
        boolean file = name.startsWith("/") && !name.startsWith("/dev/");
        if (file || name.startsWith("pipe:") || name.startsWith("socket:") || name.equals("/dev/null")) {
            return false;
        }
        return NativeAccess.isAvailable() ? NativeAccess.isTerminal(descriptor) : stty().isTerminal();
    }

    /**
     * Tells whether the descriptor is a file or the null device, and so cannot reach the screen by way of another program as a
     * pipe can. Where the system does not tell, it is false.
     */
    public boolean isFile() {
        Path stream = Path.of("/dev/fd/" + descriptor);
        try {
            return Files.isRegularFile(stream) || Files.isSameFile(stream, Path.of("/dev/null"));
        } catch (IOException cannotTell) {
            return false;
        }
    }

    /** Returns the size now. This is cheap enough to call for every frame, which makes a resize signal needless. */
    public Size size() {
        hasAskedForSize = true;
        if (!NativeAccess.isAvailable()) {
            return WINDOWS ? Size.UNKNOWN : stty().size();
        }
        return WINDOWS ? WindowsConsole.size(descriptor) : NativeAccess.size(descriptor);
    }

    /** Tells whether whatever {@link #size} needs has been loaded. */
    public static boolean hasAskedForSize() {
        return hasAskedForSize;
    }

    /** Threads that race here make equal ones. */
    private Stty stty() {
        Stty known = stty != null ? stty : new Stty(descriptor);
        stty = known;
        return known;
    }

    /** Does what {@link #nameInProc} does, but gives the real device in place of {@code /dev/tty} if that is known. */
    static String deviceOf(String process, int descriptor) {
        String name = nameInProc(process, descriptor);
        String real = name.equals("/dev/tty") ? JobControl.controllingTerminal() : "";
        return real.isEmpty() ? name : real;
    }

    /** Returns what a descriptor of a process is open on, or nothing if the system does not tell. */
    static String nameInProc(String process, int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/" + process + "/fd/" + descriptor))
                    .toString();
        } catch (IOException | RuntimeException noProc) {
            return "";
        }
    }
}
