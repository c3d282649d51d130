package dev.gyre.display.print;

import dev.gyre.display.screen.TextGate;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/** Writes and flushes bytes above the live area. A failure goes to the writer. Closing leaves the stream open. */
public final class AboveStream extends OutputStream {
    private final OutputStream out;
    private final TextGate gate;

    private AboveStream(OutputStream out, TextGate gate) {
        this.out = out;
        this.gate = gate;
    }

    /** {@code out} leads to the screen that the gate makes room on. */
    public static OutputStream of(OutputStream out, TextGate gate) {
        return new AboveStream(out, gate);
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (gate.enter(bytes, offset, length)) {
            try {
                out.write(bytes, offset, length);
                out.flush();
            } finally {
                gate.leave();
            }
        }
    }
}
