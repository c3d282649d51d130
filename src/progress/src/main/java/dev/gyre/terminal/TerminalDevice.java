package dev.gyre.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * The stream that frames are written to, and rows are claimed on. It is stderr's own descriptor, but in two cases the device is
 * opened anew. Locks on {@code /dev/tty} would not meet those on the device that it stands for. And a descriptor that another
 * program has left non-blocking would fail in the middle of a frame.
 */
public final class TerminalDevice {
    private static final int LINUX_O_NONBLOCK = 0x800;

    /** It stays open, since closing it would drop the locks of all this process's displays. */
    private static final FileOutputStream STREAM = open();

    private TerminalDevice() {}

    /** Returns the one stream of this process. */
    public static FileOutputStream ofStandardError() {
        return STREAM;
    }

    private static FileOutputStream open() {
        String device = Tty.deviceOf("self", 2);
        try {
            boolean isTerminal = device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
            if (isTerminal && (!device.equals(Tty.nameInProc("self", 2)) || isNonBlocking())) {
                return new FileOutputStream(device, true);
            }
        } catch (IOException | RuntimeException belongsToAnotherUser) {
            // The descriptor will have to do.
        }
        return new FileOutputStream(FileDescriptor.err);
    }

    private static boolean isNonBlocking() throws IOException {
        try (InputStream in = new FileInputStream("/proc/self/fdinfo/2")) {
            String info = new String(in.readNBytes(64), US_ASCII);
            int start = info.indexOf("flags:") + "flags:".length();
            return (Integer.parseInt(
                                    info.substring(start, info.indexOf('\n', start))
                                            .strip(),
                                    8)
                            & LINUX_O_NONBLOCK)
                    != 0;
        }
    }
}
