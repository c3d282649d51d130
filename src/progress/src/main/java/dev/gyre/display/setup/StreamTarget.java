package dev.gyre.display.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.display.print.ConsumerStream;
import dev.gyre.terminal.Environment;
import dev.gyre.terminal.Size;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** A caller's stream, which is a terminal if the caller can tell its size. */
public record StreamTarget(
        OutputStream out,
        @Nullable IntSupplier columns,
        @Nullable IntSupplier rows) implements Target {
    @Override
    public boolean isTerminal() {
        return columns != null;
    }

    @Override
    public boolean takesOnlyLines() {
        return out instanceof ConsumerStream;
    }

    @Override
    public Size size() {
        return columns == null || rows == null ? Size.UNKNOWN : Size.of(columns.getAsInt(), rows.getAsInt(), 0, 0);
    }

    @Override
    public Charset charset(Environment environment) {
        return UTF_8;
    }

    @Override
    public OutputStream stream(boolean live) {
        return out;
    }
}
