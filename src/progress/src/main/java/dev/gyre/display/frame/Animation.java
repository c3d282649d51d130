package dev.gyre.display.frame;

/** Something that moves with a display's frames and is no task: a player. */
public interface Animation {
    /** Runs before each frame, on the display's thread and under no lock. */
    void tick();

    /** Ends it, because the display is closing. */
    void stop();
}
