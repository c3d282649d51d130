package dev.gyre.cli.input.screen;

import dev.gyre.display.Display;
import dev.gyre.display.Suspension;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a program's own output to a stream, and keeps a display off the screen while the program needs it. */
public final class StreamDestination implements Destination {
    private static final int BUFFER_SIZE = 1 << 17;

    private final OutputStream out;
    private final @Nullable Display display;
    private @Nullable Suspension suspension;

    /** Takes the stream, and the display that shares its screen, if any. */
    public StreamDestination(OutputStream out, @Nullable Display display) {
        this.out = new BufferedOutputStream(out, BUFFER_SIZE);
        this.display = display;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
    }

    @Override
    public void writeFullScreen(byte[] bytes, int offset, int length) throws IOException {
        suspend();
        write(bytes, offset, length);
    }

    @Override
    public void flush(boolean cursorIsAway) throws IOException {
        if (cursorIsAway) {
            suspend();
        }
        out.flush();
        if (!cursorIsAway && suspension != null) {
            suspension.close();
            suspension = null;
        }
    }

    private void suspend() {
        if (suspension == null && display != null) {
            suspension = display.suspend();
        }
    }
}
