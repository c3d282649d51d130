package dev.gyre.cli.run;

import dev.gyre.terminal.NativeAccess;
import java.io.File;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jline.nativ.CLibrary;

/** A command's way to a terminal. Once that has hung up the bytes are dropped, since no SIGPIPE would come without Gyre. */
final class TerminalOutput extends FilterOutputStream {
    private final int terminal;

    TerminalOutput(OutputStream out, int terminal) {
        super(out);
        this.terminal = terminal;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            if (File.separatorChar == '\\' || !NativeAccess.isAvailable() || CLibrary.isatty(terminal) == 1) {
                throw e;
            }
        }
    }
}
