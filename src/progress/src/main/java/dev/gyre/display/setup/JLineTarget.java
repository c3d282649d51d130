package dev.gyre.display.setup;

import dev.gyre.display.print.Prompt;
import dev.gyre.terminal.Environment;
import dev.gyre.terminal.Size;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.jline.terminal.Terminal;
import org.jline.terminal.spi.TerminalExt;
import org.jspecify.annotations.Nullable;

/** A caller's JLine terminal, and perhaps the reader that prompts on it. */
public record JLineTarget(Terminal terminal, @Nullable Prompt prompt) implements Target {
    @Override
    public boolean isTerminal() {
        return !terminal.getType().startsWith(Terminal.TYPE_DUMB);
    }

    @Override
    public boolean isOwnTerminal() {
        try {
            return terminal instanceof TerminalExt known && known.getSystemStream() != null;
        } catch (LinkageError olderJLine) {
            return false;
        }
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
        if (prompt != null && !live) {
            return prompt.stream();
        }
        return new FilterOutputStream(null) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                terminal.flush();
                terminal.output().write(bytes, offset, length);
            }

            @Override
            public void flush() throws IOException {
                terminal.output().flush();
            }
        };
    }
}
