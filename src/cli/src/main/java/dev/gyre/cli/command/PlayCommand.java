package dev.gyre.cli.command;

import dev.gyre.cli.io.ExitStatus;
import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.DisplayFlags;
import dev.gyre.cli.option.Flag;
import dev.gyre.cli.option.UsageException;
import dev.gyre.display.Display;
import dev.gyre.display.Player;
import dev.gyre.figure.Figure;
import dev.gyre.figure.LoopingFigure;
import dev.gyre.figure.Moment;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Spelling;
import dev.gyre.syntax.Times;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** {@code gyre play}: plays the figure on the terminal, or into an animated picture. */
public final class PlayCommand {
    private static final double EXPORT_FPS = 25;
    private static final int MOST_FRAMES = 1500;

    private final Arguments arguments;
    private final Streams streams;
    private final Display display;
    private final Figure figure;
    private final long loops;

    /** The time of one loop, and the longest time for all; both in seconds. */
    private final double loopSeconds;

    private final double limit;

    /** Takes the command line and the streams. */
    public PlayCommand(Arguments arguments, Streams streams) {
        if (!arguments.operands().isEmpty()) {
            throw new UsageException(
                    "play takes no " + Spelling.quote(arguments.operands().get(0)) + "; name a figure with --figure");
        }
        this.arguments = arguments;
        this.streams = streams;
        display = DisplayFlags.apply(arguments, streams.display()).build();
        figure = display.figure();
        loops = arguments.has(Flag.LOOP) ? loops(arguments.get(Flag.LOOP)) : figure.loops();
        limit = arguments.has(Flag.FOR) ? Times.seconds(arguments.time(Flag.FOR)) : Double.POSITIVE_INFINITY;
        // A loader keeps its speed for that long, and so does anything that is told to loop. The rest take that long.
        boolean stretches = arguments.has(Flag.FOR) && !arguments.has(Flag.LOOP) && !(figure instanceof LoopingFigure);
        loopSeconds = Math.max(1e-3, stretches ? limit : Times.seconds(figure.playTime()));
    }

    /** Runs the command, and returns its exit status. */
    public int run() throws IOException {
        try (display) {
            if (arguments.has(Flag.EXPORT)) {
                export();
            } else {
                play();
            }
        }
        return ExitStatus.OK;
    }

    private void play() {
        Player player = display.player(figure).duration(nanos(loopSeconds)).loop(loops);
        if (arguments.has(Flag.CLEAR)) {
            player.removeAtEnd();
        }
        if (limit < loopSeconds * loops) {
            player.every(nanos(limit), Player::stop);
        }
        player.play().finished().join();
    }

    /** The picture loops by itself, so what would play for ever is written once. */
    private void export() throws IOException {
        double seconds =
                Math.min(limit, loopSeconds * (loops == Long.MAX_VALUE && Double.isInfinite(limit) ? 1 : loops));
        double fps =
                arguments.has(Flag.FPS) ? Numbers.parse(arguments.get(Flag.FPS).strip()) : EXPORT_FPS;
        long count = Math.max(2, Math.round(seconds * fps));
        if (count > MOST_FRAMES) {
            throw new UsageException("--export: that is " + count + " frames, and " + MOST_FRAMES
                    + " is the limit; lower --for or --fps");
        }
        // A loader's last frame comes just before its first; anything else ends complete.
        double span = figure instanceof LoopingFigure ? count : count - 1;
        List<Moment> moments = new ArrayList<>();
        for (int frame = 0; frame < count; frame++) {
            double loopsDone = frame / span * seconds / loopSeconds;
            long iteration = (long) Math.max(0, Math.ceil(loopsDone - 1e-9) - 1);
            moments.add(figure.played(iteration, Math.min(1, loopsDone - iteration)));
        }
        DrawCommand.warnAbout(figure, streams);
        Export.write(arguments, figure, () -> display.stills().svg(moments, nanos(Math.max(seconds, 0.04))));
    }

    private static long loops(String text) {
        double count = text.isEmpty() ? 0x1p63 : Numbers.parseOrNaN(text);
        if (!(count >= 1) || count != Math.rint(count)) {
            throw new UsageException("--loop: " + Spelling.quote(text) + " is not a whole number above 0");
        }
        return (long) count;
    }

    private static Duration nanos(double seconds) {
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }
}
