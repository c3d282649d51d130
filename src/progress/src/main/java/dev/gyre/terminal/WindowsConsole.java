package dev.gyre.terminal;

import java.io.IOException;
import org.fusesource.jansi.AnsiConsole;
import org.fusesource.jansi.AnsiPrintStream;
import org.fusesource.jansi.AnsiType;
import org.jline.nativ.Kernel32;

/** The Windows console. Jansi turns its escape sequences on; JLine reads its size. */
final class WindowsConsole {
    private WindowsConsole() {}

    /** Returns whether the descriptor is a console that now takes escape sequences. */
    static boolean prepare(int descriptor) {
        try {
            if (descriptor == 0) {
                return Kernel32.GetConsoleMode(Kernel32.GetStdHandle(Kernel32.STD_INPUT_HANDLE), new int[1]) != 0;
            }
            AnsiPrintStream stream = descriptor == 1 ? AnsiConsole.out() : AnsiConsole.err();
            if (stream.getType() == AnsiType.VirtualTerminal) {
                stream.install();
            }
            return stream.getType() == AnsiType.VirtualTerminal || stream.getType() == AnsiType.Native;
        } catch (IOException | RuntimeException | LinkageError unavailable) {
            return false;
        }
    }

    static Size size(int descriptor) {
        long handle = Kernel32.GetStdHandle(descriptor == 1 ? Kernel32.STD_OUTPUT_HANDLE : Kernel32.STD_ERROR_HANDLE);
        Kernel32.CONSOLE_SCREEN_BUFFER_INFO info = new Kernel32.CONSOLE_SCREEN_BUFFER_INFO();
        if (Kernel32.GetConsoleScreenBufferInfo(handle, info) == 0) {
            return Size.UNKNOWN;
        }
        return Size.of(info.windowWidth(), info.windowHeight(), 0, 0);
    }
}
