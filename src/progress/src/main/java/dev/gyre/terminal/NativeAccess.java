package dev.gyre.terminal;

import java.io.File;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.nativ.CLibrary;
import org.jline.nativ.JLineNativeLoader;

/** JLine's native library, used only where it loads without a word. */
public final class NativeAccess {
    /** From this release on, the JDK warns about native code that was not allowed on the command line. */
    private static final int FIRST_JDK_THAT_WARNS = 24;

    private static final long LINUX_TOSTOP = 0x100;

    private static final boolean AVAILABLE = load();

    private NativeAccess() {}

    /** Tells whether the library has loaded. */
    public static boolean isAvailable() {
        return AVAILABLE;
    }

    static boolean isTerminal(int descriptor) {
        return CLibrary.isatty(descriptor) == 1;
    }

    static Size size(int descriptor) {
        CLibrary.WinSize window = new CLibrary.WinSize();
        if (CLibrary.ioctl(descriptor, CLibrary.TIOCGWINSZ, window) != 0) {
            return Size.UNKNOWN;
        }
        return Size.of(window.ws_col, window.ws_row, window.ws_xpixel, window.ws_ypixel);
    }

    static boolean stopsBackgroundWriters(int descriptor) {
        CLibrary.Termios modes = new CLibrary.Termios();
        return CLibrary.tcgetattr(descriptor, modes) != 0 || (modes.c_lflag & LINUX_TOSTOP) != 0;
    }

    private static boolean load() {
        try {
            return isAllowed() && loadQuietly() && answers();
        } catch (ReflectiveOperationException | RuntimeException | LinkageError unavailable) {
            return false;
        }
    }

    /**
     * Makes one real call. The library also loads where its functions cannot be linked, as when JLine's classes have been
     * relocated, or are those of another version.
     */
    private static boolean answers() {
        if (File.separatorChar == '\\') {
            WindowsConsole.size(2);
        } else {
            size(2);
        }
        return true;
    }

    private static boolean isAllowed() throws ReflectiveOperationException {
        return Runtime.version().feature() < FIRST_JDK_THAT_WARNS
                || isImageWithLibrary()
                || (Boolean)
                        Module.class.getMethod("isNativeAccessEnabled").invoke(JLineNativeLoader.class.getModule());
    }

    /** An image without the foreign API cannot say whether it has native access. One that names JLine's folder was built with it. */
    private static boolean isImageWithLibrary() {
        return NativeImage.isRunning() && System.getProperty("library.jline.path") != null;
    }

    /** JLine logs a stack trace when the temporary folder is read-only or may not hold programs. */
    private static boolean loadQuietly() {
        Logger logger = Logger.getLogger("org.jline");
        Level level = logger.getLevel();
        logger.setLevel(Level.OFF);
        try {
            return JLineNativeLoader.initialize();
        } finally {
            logger.setLevel(level);
        }
    }
}
