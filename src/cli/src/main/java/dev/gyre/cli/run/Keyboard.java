package dev.gyre.cli.run;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jline.nativ.CLibrary;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the keyboard working for a command that has a pty. A program that wants single keys sets the modes of one of its
 * streams. If that is the pty, as with curses, the real terminal is given those modes until the program sets them back. If
 * the program then reads the pty too, as less does, the keys are copied to it. Otherwise Gyre touches neither.
 */
final class Keyboard {
    private static final boolean LINUX = System.getProperty("os.name", "").equals("Linux");
    private static final long ICANON = LINUX ? 0x2 : 0x100;
    private static final long ONLCR = LINUX ? 0x4 : 0x2;

    private final int terminal;
    private final Pty pty;
    private final CLibrary.Termios original;

    /** Whether the real terminal has the pty's modes. */
    private boolean mirrored;

    private boolean closed;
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
        if (closed || CLibrary.tcgetattr(pty.descriptor(), wanted) != 0 || wanted.c_lflag == original.c_lflag) {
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
            CLibrary.tcsetattr(terminal, CLibrary.TCSANOW, now);
        }
        mirrored = true;
        return true;
    }

    File device() {
        return pty.device();
    }

    /** Copies the keys that are waiting to the pty. */
    void copyKeys() throws IOException {
        if (keys == null) {
            keys = new FileInputStream(CLibrary.ttyname(terminal));
        }
        byte[] waiting = new byte[keys.available()];
        if (waiting.length > 0) {
            pty.type(Arrays.copyOf(waiting, Math.max(0, keys.read(waiting))));
        }
    }

    /** Puts the terminal's own modes back, in case the command was killed before it could. */
    synchronized void close() {
        closed = true;
        restore();
    }

    private void restore() {
        if (mirrored) {
            CLibrary.tcsetattr(terminal, CLibrary.TCSANOW, original);
            mirrored = false;
        }
    }

    private static CLibrary.Termios modes(int descriptor) {
        CLibrary.Termios modes = new CLibrary.Termios();
        CLibrary.tcgetattr(descriptor, modes);
        return modes;
    }
}
