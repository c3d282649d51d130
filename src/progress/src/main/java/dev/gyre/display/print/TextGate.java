package dev.gyre.display.print;

import static java.nio.charset.StandardCharsets.UTF_8;

/** What a thread passes through to print. Between the two calls it writes its text by itself, and holds no lock of ours. */
public interface TextGate {
    /** Makes room on the screen for this text. */
    void enter(byte[] text, int offset, int length);

    /** Makes room for a text and a line end. */
    default void enterLine(String text) {
        byte[] bytes = text.concat("\n").getBytes(UTF_8);
        enter(bytes, 0, bytes.length);
    }

    /** Lets the picture come back. It must follow each of the other calls, on the same thread. */
    void leave();
}
