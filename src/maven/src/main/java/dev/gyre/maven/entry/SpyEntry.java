package dev.gyre.maven.entry;

import org.apache.maven.eventspy.EventSpy;
import org.jspecify.annotations.Nullable;

/** Passes Maven's events on, if Gyre can run on this Java. */
public final class SpyEntry implements EventSpy {
    private final @Nullable EventSpy spy = Entries.load("BuildEventSpy", EventSpy.class);

    @Override
    public void init(Context context) throws Exception {
        if (spy != null) {
            spy.init(context);
        }
    }

    @Override
    public void onEvent(Object event) throws Exception {
        if (spy != null) {
            spy.onEvent(event);
        }
    }

    @Override
    public void close() throws Exception {
        if (spy != null) {
            spy.close();
        }
    }
}
