package dev.gyre.cli.run;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jline.nativ.CLibrary;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the keyboard working for a command that has a pty. A program that wants single keys sets the modes of one of its
 * streams. If that is the pty, as with curses, the real terminal is given those modes until the program sets them back. If
 * the program reads the pty, as less and {@code read x <&2} do, the keys are copied to it. Otherwise Gyre touches neither.
 */
final class Keyboard {
    private static final boolean LINUX = System.getProperty("os.name", "").equals("Linux");
    private static final long ICANON = LINUX ? 0x2 : 0x100;
    private static final long ONLCR = LINUX ? 0x4 : 0x2;
    private static final long ECHO = 0x8;

    /** The mode in which a pty leaves the editing and echoing of its input to the other side. */
    private static final long EXTPROC = LINUX ? 0x10000 : 0x800;

    private final int terminal;
    private final Pty pty;
    private final CLibrary.Termios original;

    /** Whether the real terminal has the pty's modes. */
    private boolean mirrored;

    /** Whether the pty has {@link #EXTPROC} for the sake of some keys. */
    private boolean isEchoOff;

    private boolean closed;
    private boolean isPaused;
    private @Nullable InputStream keys;

    /** Call this before the command starts. */
    Keyboard(int terminal, Pty pty) {
        this.terminal = terminal;
        this.pty = pty;
        original = modes(terminal);
    }

    /** Tells whether the command has switched the terminal to single keys, directly or by way of the pty. */
    boolean isTaken() {
        return (original.c_lflag & ICANON) != 0 && (modes(terminal).c_lflag & ICANON) == 0;
    }

    /** Gives the real terminal the pty's modes if the command has changed them, and returns whether it has. */
    synchronized boolean followModes() {
        CLibrary.Termios wanted = new CLibrary.Termios();
        boolean isKnown = !closed && !isPaused && CLibrary.tcgetattr(pty.descriptor(), wanted) == 0;
        wanted.c_lflag = (wanted.c_lflag & ~EXTPROC) | (original.c_lflag & EXTPROC);
        if (!isKnown || wanted.c_lflag == original.c_lflag) {
            restore();
            return false;
        }
        // This is checked each time, since the shell resets the modes after Ctrl-Z.
        CLibrary.Termios now = modes(terminal);
        long output = (now.c_oflag & ~ONLCR) | (wanted.c_oflag & ONLCR);
        if (now.c_lflag != wanted.c_lflag || now.c_iflag != wanted.c_iflag || now.c_oflag != output) {
            now.c_lflag = wanted.c_lflag;
            now.c_iflag = wanted.c_iflag;
            now.c_oflag = output;
            now.c_cc = wanted.c_cc;
            setModes(now);
        }
        mirrored = true;
        return true;
    }

    File device() {
        return pty.device();
    }

    /** Tells whether keys are waiting on the terminal. The keys that were copied before have arrived by now. */
    boolean hasKeys() throws IOException {
        if (isEchoOff) {
            setEchoOff(false);
        }
        return keys().available() > 0 && !ProcFiles.isInBackground();
    }

    /** Copies the keys that are waiting to the pty. The terminal has echoed them, so the pty must not. */
    void copyKeys() throws IOException {
        byte[] waiting = new byte[keys().available()];
        if (waiting.length > 0) {
            setEchoOff((modes(pty.descriptor()).c_lflag & ECHO) != 0);
            pty.type(Arrays.copyOf(waiting, Math.max(0, keys().read(waiting))));
        }
    }

    /** While the command is stopped, the terminal has its own modes. */
    synchronized void setPaused(boolean paused) {
        isPaused = paused;
        followModes();
    }

    /** Puts the terminal's own modes back, in case the command was killed before it could. */
    synchronized void close() {
        closed = true;
        restore();
    }

    /** The keyboard is on the controlling terminal, even if Gyre's own output goes to the pty of an outer Gyre. */
    private InputStream keys() {
        if (keys == null) {
            try {
                keys = new FileInputStream("/dev/tty");
            } catch (FileNotFoundException hasNone) {
                keys = new FileInputStream(terminal == 1 ? FileDescriptor.out : FileDescriptor.err);
            }
        }
        return keys;
    }

    private void restore() {
        if (mirrored) {
            setModes(original);
            mirrored = false;
        }
    }

    /** In the background the modes are another job's, and the system would stop Gyre for changing them. */
    private void setModes(CLibrary.Termios modes) {
        if (!ProcFiles.isInBackground()) {
            CLibrary.tcsetattr(terminal, CLibrary.TCSANOW, modes);
        }
    }

    private void setEchoOff(boolean off) {
        if (off != isEchoOff) {
            CLibrary.Termios modes = modes(pty.descriptor());
            modes.c_lflag = off ? modes.c_lflag | EXTPROC : modes.c_lflag & ~EXTPROC;
            CLibrary.tcsetattr(pty.descriptor(), CLibrary.TCSANOW, modes);
            isEchoOff = off;
        }
    }

    private static CLibrary.Termios modes(int descriptor) {
        CLibrary.Termios modes = new CLibrary.Termios();
        CLibrary.tcgetattr(descriptor, modes);
        return modes;
    }
}
