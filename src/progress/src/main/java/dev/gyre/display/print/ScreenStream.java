package dev.gyre.display.print;

import dev.gyre.display.screen.Screen;
import java.io.IOError;
import java.io.IOException;
import java.io.OutputStream;

/** The stream of a live display, for text that has passed its gate. Every failure is an {@link IOException}. */
public final class ScreenStream extends OutputStream {
    private final Screen screen;

    /** Takes the screen that writes the bytes. */
    public ScreenStream(Screen screen) {
        this.screen = screen;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            screen.write(bytes, offset, length);
        } catch (RuntimeException | IOError e) {
            throw new IOException(e);
        }
    }
}
