package dev.gyre.cli;

import dev.gyre.display.Display;
import dev.gyre.display.Output;
import dev.gyre.figure.Figures;
import dev.gyre.task.Task;
import java.io.OutputStream;
import java.util.Map;
import java.util.function.IntSupplier;

/**
 * Draws a frame that nobody sees, so that its classes load on another core while the command line is read. It uses no lambda,
 * since the JVM's first one takes a tenth of the start.
 */
final class FramePreloader extends Thread {
    FramePreloader() {
        super("gyre-preloader");
        setDaemon(true);
    }

    @Override
    public void run() {
        drawUnseen();
    }

    static void drawUnseen() {
        IntSupplier cells = new IntSupplier() {
            @Override
            public int getAsInt() {
                return 80;
            }
        };
        try (Display display = Display.builder().stream(OutputStream.nullOutputStream(), cells, cells)
                .environment(Map.of("TERM", "xterm-256color"))
                .figure(Figures.ring())
                .output(Output.LIVE)
                .autoRefresh(false)
                .build()) {
            Task task = display.task("");
            display.aboveIfTerminal(OutputStream.nullOutputStream());
            display.refresh();
            task.remove();
        }
    }
}
