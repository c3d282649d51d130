package dev.gyre.cli.run;

import dev.gyre.terminal.NativeAccess;
import java.io.Closeable;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jline.nativ.CLibrary;
import org.jline.nativ.JLineLibrary;
import org.jspecify.annotations.Nullable;

/**
 * A pseudo-terminal for a command to write to. It passes bytes unchanged. It is not the command's controlling terminal, so
 * {@code /dev/tty}, Ctrl-C and job control work as they do without Gyre.
 */
final class Pty {
    /** Stands for the descriptor of the real terminal when there is none. */
    static final int NO_TERMINAL = -1;

    private static final long OPOST = 1;
    private static final short USUAL_ROWS = 24;
    private static final short USUAL_COLUMNS = 80;

    /** The size of a terminal. */
    record Window(int rows, int columns) {}

    private final int master;
    private final FileDescriptor masterEnd;
    private final FileDescriptor slaveEnd;
    private final File device;
    private CLibrary.WinSize size;

    private Pty(int master, int slave, CLibrary.WinSize size) {
        this.master = master;
        this.size = size;
        masterEnd = JLineLibrary.newFileDescriptor(master);
        slaveEnd = JLineLibrary.newFileDescriptor(slave);
        device = new File(CLibrary.ttyname(slave));
    }

    /** Opens one with the size and modes of the terminal at a descriptor. Returns null where that cannot be done. */
    static @Nullable Pty open(int terminal) {
        try {
            if (File.separatorChar == '\\' || !NativeAccess.isAvailable()) {
                return null;
            }
            int[] master = new int[1];
            int[] slave = new int[1];
            CLibrary.WinSize size = sizeOf(terminal);
            if (CLibrary.openpty(master, slave, null, null, size) != 0) {
                return null;
            }
            CLibrary.Termios modes = new CLibrary.Termios();
            if (CLibrary.tcgetattr(terminal, modes) == 0 || CLibrary.tcgetattr(slave[0], modes) == 0) {
                modes.c_oflag &= ~OPOST;
                CLibrary.tcsetattr(slave[0], CLibrary.TCSANOW, modes);
            }
            Pty pty = new Pty(master[0], slave[0], size);
            return pty.device.canWrite() ? pty : null;
        } catch (RuntimeException | LinkageError noNativeLibrary) {
            return null;
        }
    }

    /** Returns the file that the command's streams are redirected to. */
    File device() {
        return device;
    }

    /** Returns the descriptor whose modes are those that the command sets. */
    int descriptor() {
        return master;
    }

    /** Returns what the command writes. It fails when no writer is left, not even {@link #slave}. */
    InputStream output() {
        return new FileInputStream(masterEnd);
    }

    /** Returns Gyre's own descriptor of the command's side. */
    Closeable slave() {
        return new FileOutputStream(slaveEnd);
    }

    /** Returns the same as {@link #output}, as the stdin of another process. */
    ProcessBuilder.Redirect asInput() {
        return JLineLibrary.newRedirectPipe(masterEnd);
    }

    /** Gives the command bytes to read. */
    void type(byte[] keys) throws IOException {
        new FileOutputStream(masterEnd).write(keys);
    }

    /** Takes the size of the terminal at a descriptor, and returns whether that changed anything. */
    boolean followSize(int terminal) {
        CLibrary.WinSize now = sizeOf(terminal);
        if (now.ws_row == size.ws_row && now.ws_col == size.ws_col) {
            return false;
        }
        size = now;
        return CLibrary.ioctl(master, CLibrary.TIOCSWINSZ, now) == 0;
    }

    /** Returns the size of the terminal at a descriptor, or the usual one if that is unknown. */
    static Window windowOf(int terminal) {
        if (File.separatorChar == '\\' || !NativeAccess.isAvailable()) {
            return new Window(USUAL_ROWS, USUAL_COLUMNS);
        }
        CLibrary.WinSize size = sizeOf(terminal);
        return new Window(size.ws_row, size.ws_col);
    }

    private static CLibrary.WinSize sizeOf(int terminal) {
        CLibrary.WinSize size = new CLibrary.WinSize();
        boolean isKnown = CLibrary.ioctl(terminal, CLibrary.TIOCGWINSZ, size) == 0 && size.ws_col > 0;
        return isKnown ? size : new CLibrary.WinSize(USUAL_ROWS, USUAL_COLUMNS);
    }
}
