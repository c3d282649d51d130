package dev.gyre.build;

import dev.gyre.display.DisplayBuilder;
import org.jspecify.annotations.Nullable;

/** A build's ring moves all the time but slowly, so it draws fewer frames than usual and leaves the processor to the build. */
public final class FrameRate {
    private static final int FRAMES_PER_SECOND = 10;

    private FrameRate() {}

    /** Lowers a display's frame rate, unless the user has set {@code GYRE_FPS} or the given {@code -Dgyre.fps}. */
    public static DisplayBuilder lower(DisplayBuilder builder, @Nullable String property) {
        return property == null && System.getenv("GYRE_FPS") == null ? builder.fps(FRAMES_PER_SECOND) : builder;
    }
}
