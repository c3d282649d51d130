package dev.gyre.cli.run;

import dev.gyre.cli.input.screen.StreamDestination;
import java.io.IOException;
import java.io.OutputStream;

/** Keeps all that is written from a stream until {@link #release}, for {@code --quiet-success}. */
public final class HeldOutput extends OutputStream {

    private final OutputStream out;
    private final Spool spool = new Spool();
    private boolean isReleased;

    /** Takes the stream that the output is bound for. */
    public HeldOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int next) throws IOException {
        write(new byte[] {(byte) next}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        if (isReleased || !spool.add(bytes, offset, length)) {
            // Output that cannot be kept for later is written now.
            release();
            out.write(bytes, offset, length);
            out.flush();
        }
    }

    /** Writes what was held, and holds no more. */
    public synchronized void release() throws IOException {
        if (!isReleased) {
            isReleased = true;
            spool.replay(new StreamDestination(out, null));
            spool.close();
        }
    }
}
