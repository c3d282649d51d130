package dev.gyre.bench.micro;

import dev.gyre.display.Display;
import dev.gyre.display.DisplayBuilder;
import java.io.OutputStream;
import java.util.Map;

/** Displays that draw in full, on a terminal of 100 x 30 that throws the bytes away. */
final class Screens {
    private Screens() {}

    static DisplayBuilder builder() {
        return Display.builder().stream(OutputStream.nullOutputStream(), () -> 100, () -> 30)
                .environment(Map.of("TERM", "xterm-256color"));
    }
}
