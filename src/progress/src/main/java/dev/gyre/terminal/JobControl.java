package dev.gyre.terminal;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Tells from Linux's {@code /proc} whether this process belongs to the job that has stderr's terminal. */
public final class JobControl implements SharedTerminal.Jobs {
    /** What {@link #foregroundJob} returns while another job has the terminal. */
    public static final long BACKGROUND = -1;

    /** The places of some fields of {@code /proc/PID/stat}, counted from the one after the program's name. */
    private static final int PARENT = 1;

    private static final int GROUP = 2;
    private static final int TERMINAL = 4;
    private static final int FOREGROUND_GROUP = 5;
    private static final int IGNORED_SIGNALS = 30;

    private static final long SIGTTOU_BIT = 1 << 21;
    /** A process's number has up to 7 digits, and its name up to 15 bytes. */
    private static final int END_OF_LONGEST_NAME = 32;

    private static final int PTY_MAJOR = 136;
    private static final int CONSOLE_MAJOR = 4;

    private final String device;
    private final byte[] buffer = new byte[1024];

    /** Takes the name of stderr's device, such as {@code /dev/pts/3}. */
    public JobControl(String device) {
        this.device = device;
    }

    /** Tells whether the terminal stops a job that writes from the background. If that cannot be asked, it may. */
    public static boolean stopsWriters() {
        return !NativeAccess.isAvailable() || NativeAccess.stopsBackgroundWriters(2);
    }

    @Override
    public long foregroundJob() {
        try {
            long[] self = stat("self", FOREGROUND_GROUP);
            long foreground = self[FOREGROUND_GROUP];
            if (foreground <= 0 || !isDevice(self[TERMINAL])) {
                return 0;
            }
            return self[GROUP] == foreground || isWrapped(self[GROUP], foreground) ? foreground : BACKGROUND;
        } catch (IOException | RuntimeException cannotTell) {
            return 0;
        }
    }

    /** Returns the name of this process's controlling terminal, or nothing if the system does not tell. */
    static String controllingTerminal() {
        try {
            return nameOf(new JobControl("").stat("self", TERMINAL)[TERMINAL]);
        } catch (IOException | RuntimeException cannotTell) {
            return "";
        }
    }

    /** Job control applies only to the controlling terminal, which has this number. */
    private boolean isDevice(long number) {
        return device.equals("/dev/tty") || device.equals(nameOf(number));
    }

    private static String nameOf(long deviceNumber) {
        long major = deviceNumber >> 8 & 0xfff;
        long minor = (deviceNumber & 0xff) | (deviceNumber >> 12 & 0xfff00);
        return major == PTY_MAJOR ? "/dev/pts/" + minor : major == CONSOLE_MAJOR ? "/dev/tty" + minor : "";
    }

    /**
     * Tells whether a script in the foreground has started a program such as {@code timeout}, which makes a group of its
     * own. That program ignores SIGTTOU so as to use the terminal, and its parent does not, as an interactive shell would.
     */
    private boolean isWrapped(long group, long foreground) {
        try {
            long[] leader = stat(Long.toString(group), IGNORED_SIGNALS);
            long[] parent = stat(Long.toString(leader[PARENT]), IGNORED_SIGNALS);
            return ignoresTtou(leader) && parent[GROUP] == foreground && !ignoresTtou(parent);
        } catch (IOException leaderHasEnded) {
            return false;
        }
    }

    private static boolean ignoresTtou(long[] stat) {
        return (stat[IGNORED_SIGNALS] & SIGTTOU_BIT) != 0;
    }

    /** Returns the fields up to one place. Every frame asks, so the rest is not parsed. A negative number becomes 0. */
    private long[] stat(String process, int lastField) throws IOException {
        int length;
        try (InputStream in = new FileInputStream("/proc/" + process + "/stat")) {
            length = in.read(buffer);
        }
        // The name stands in parentheses, and may hold some itself.
        int at = Math.min(length, END_OF_LONGEST_NAME) - 1;
        while (buffer[at] != ')') {
            at--;
        }
        long[] fields = new long[lastField + 1];
        at += 2;
        for (int field = 0; field <= lastField; field++, at++) {
            boolean isNegative = buffer[at] == '-';
            for (; at < length && buffer[at] != ' '; at++) {
                fields[field] = isNegative ? 0 : 10 * fields[field] + buffer[at] - '0';
            }
        }
        return fields;
    }
}
