package dev.gyre.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gyre.syntax.Call;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.LongSupplier;

/** Tells from Linux's {@code /proc} whether this process belongs to the job that has stderr's terminal. */
public final class JobControl implements LongSupplier {
    /** What {@link #getAsLong} returns while another job has the terminal. */
    public static final long BACKGROUND = -1;

    /** The places of some fields of {@code /proc/PID/stat}, counted from the one after the program's name. */
    private static final int PARENT = 1;

    private static final int GROUP = 2;
    private static final int TERMINAL = 4;
    private static final int FOREGROUND_GROUP = 5;
    private static final int IGNORED_SIGNALS = 30;

    private static final long SIGTTOU_BIT = 1 << 21;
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

    /** Returns the process group of the foreground job, 0 if job control does not apply, or {@link #BACKGROUND}. */
    @Override
    public long getAsLong() {
        try {
            List<String> self = stat("self");
            String foreground = self.get(FOREGROUND_GROUP);
            if (!isDevice(Long.parseLong(self.get(TERMINAL))) || Long.parseLong(foreground) <= 0) {
                return 0;
            }
            boolean isInForeground = self.get(GROUP).equals(foreground) || isWrapped(self.get(GROUP), foreground);
            return isInForeground ? Long.parseLong(foreground) : BACKGROUND;
        } catch (IOException | RuntimeException cannotTell) {
            return 0;
        }
    }

    /** Job control applies only to the controlling terminal, which has this number. */
    private boolean isDevice(long number) {
        long major = number >> 8 & 0xfff;
        long minor = (number & 0xff) | (number >> 12 & 0xfff00);
        return device.equals("/dev/tty")
                || (major == PTY_MAJOR && device.equals("/dev/pts/" + minor))
                || (major == CONSOLE_MAJOR && device.equals("/dev/tty" + minor));
    }

    /**
     * Tells whether a script in the foreground has started a program such as {@code timeout}, which makes a group of its
     * own. That program ignores SIGTTOU so as to use the terminal, and its parent does not, as an interactive shell would.
     */
    private boolean isWrapped(String group, String foreground) {
        try {
            List<String> leader = stat(group);
            List<String> parent = stat(leader.get(PARENT));
            return ignoresTtou(leader) && parent.get(GROUP).equals(foreground) && !ignoresTtou(parent);
        } catch (IOException leaderHasEnded) {
            return false;
        }
    }

    private static boolean ignoresTtou(List<String> stat) {
        return (Long.parseLong(stat.get(IGNORED_SIGNALS)) & SIGTTOU_BIT) != 0;
    }

    private List<String> stat(String process) throws IOException {
        try (InputStream in = new FileInputStream("/proc/" + process + "/stat")) {
            String line = new String(buffer, 0, Math.max(0, in.read(buffer)), ISO_8859_1);
            return Call.words(line.substring(line.lastIndexOf(')') + 1));
        }
    }
}
