package dev.gyre.display.screen;

import java.nio.charset.Charset;
import java.util.function.Supplier;

/**
 * What a thread passes through to print: it says that text is coming, writes it with no lock of Gyre's held, and says that
 * it is done.
 */
public interface TextGate extends GateSource {
    /** Lets everything through, and does nothing. */
    TextGate OPEN = new TextGate() {
        @Override
        public boolean enter(byte[] text, int offset, int length) {
            return true;
        }

        @Override
        public boolean enter(String text, boolean endsLine, Charset charset) {
            return true;
        }

        @Override
        public void leave() {}
    };

    /**
     * Makes room on the screen for some bytes.
     *
     * @return true if the caller must now write them and then call {@link #leave}; false if the gate has shown them itself
     */
    boolean enter(byte[] text, int offset, int length);

    /** Does the same for a text that the caller will encode in a charset, with or without a line end after it. */
    default boolean enter(String text, boolean endsLine, Charset charset) {
        byte[] bytes = (endsLine ? text.concat("\n") : text).getBytes(charset);
        return enter(bytes, 0, bytes.length);
    }

    /** Does the same for whole lines that are costly to know. They are asked for only if the gate shows them itself. */
    default boolean enterLines(Supplier<String> lines) {
        return enter(new byte[0], 0, 0);
    }

    /** Lets the picture come back. The thread that entered calls it. */
    void leave();

    /** Tells whether entering takes this monitor. */
    default boolean isGuardedBy(Object monitor) {
        return false;
    }

    @Override
    default TextGate currentGate() {
        return this;
    }
}
