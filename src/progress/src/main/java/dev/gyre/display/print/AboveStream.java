package dev.gyre.display.print;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;

/** Writes and flushes bytes above the live area. A failure goes to the writer. Closing leaves the stream open. */
public final class AboveStream extends OutputStream {
    private final OutputStream out;
    private final LiveArea area;
    private final ReentrantLock lock;

    private AboveStream(OutputStream out, LiveArea area, DisplayStream own) {
        this.out = out;
        this.area = area;
        lock = own.lock;
    }

    /** {@code out} leads to the same screen as the display's own stream, so the two take turns. */
    public static OutputStream of(OutputStream out, LiveArea area, DisplayStream own) {
        return new AboveStream(out, area, own);
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        area.enter(bytes, offset, length);
        lock.lock();
        try {
            out.write(bytes, offset, length);
            out.flush();
        } finally {
            lock.unlock();
            area.leave();
        }
    }
}
