package dev.gyre.display;

import dev.gyre.terminal.Environment;
import dev.gyre.terminal.Size;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.jline.terminal.Terminal;

/** A caller's JLine terminal. */
record JLineTarget(Terminal terminal) implements Target {
    @Override
    public boolean isTerminal() {
        return !terminal.getType().startsWith(Terminal.TYPE_DUMB);
    }

    @Override
    public Size size() {
        org.jline.terminal.Size size = terminal.getSize();
        return Size.of(size.getColumns(), size.getRows(), 0, 0);
    }

    @Override
    public Charset charset(Environment environment) {
        return terminal.encoding();
    }

    /** Text that the caller left in the terminal's writer goes first. */
    @Override
    public OutputStream stream(boolean live) {
        return new FilterOutputStream(terminal.output()) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                terminal.flush();
                out.write(bytes, offset, length);
            }
        };
    }
}
