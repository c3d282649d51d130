package dev.gyre.display.print;

/** What a thread passes through to print. Between the two calls it writes its text by itself, and holds no lock of ours. */
public interface TextGate {
    /** Makes room on the screen for this text. */
    void enter(byte[] text, int offset, int length);

    /** Lets the picture come back. It must follow each {@link #enter}, on the same thread. */
    void leave();
}
