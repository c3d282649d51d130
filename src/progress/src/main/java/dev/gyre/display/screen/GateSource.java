package dev.gyre.display.screen;

/** Gives a stream the gate for each print. That of {@code System.out} changes as displays come and go. */
public interface GateSource {
    /** Returns the gate to enter now, and to leave afterwards. */
    TextGate currentGate();
}
