package dev.gyre.display.setup;

import dev.gyre.display.print.HostLog;
import dev.gyre.terminal.Charsets;
import dev.gyre.terminal.Environment;
import dev.gyre.terminal.LauncherSize;
import dev.gyre.terminal.Size;
import dev.gyre.terminal.TerminalDevice;
import dev.gyre.terminal.Tty;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;

/** The process's stderr. */
final class StandardError implements Target {
    @Override
    public boolean isTerminal() {
        return Tty.ERR.isTerminal();
    }

    @Override
    public Size size() {
        Size early = LauncherSize.get();
        return early != null ? early : Tty.ERR.size();
    }

    @Override
    public boolean isSizeSlow() {
        return !LauncherSize.isKnown() && !Tty.hasAskedForSize();
    }

    @Override
    public Charset charset(Environment environment) {
        return Charsets.ofTerminal("stderr", environment);
    }

    /**
     * Frames go to the descriptor that was found to be a terminal. Lines go to {@code System.err}, where a test runner,
     * an IDE or another copy of Gyre collects them.
     */
    @Override
    public OutputStream stream(boolean live) {
        // Maven 4 would put a warning's prefix before each line.
        return live
                ? TerminalDevice.ofStandardError()
                : HostLog.collects(System.err) ? new FileOutputStream(FileDescriptor.err) : System.err;
    }

    @Override
    public boolean isStandardError() {
        return true;
    }
}
