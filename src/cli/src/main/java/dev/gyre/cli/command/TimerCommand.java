package dev.gyre.cli.command;

import dev.gyre.canvas.Canvas;
import dev.gyre.cli.io.ExitStatus;
import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.Amounts;
import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.DisplayFlags;
import dev.gyre.cli.option.Flag;
import dev.gyre.cli.option.UsageException;
import dev.gyre.display.Display;
import dev.gyre.display.DisplayBuilder;
import dev.gyre.display.Suspension;
import dev.gyre.figure.Dots;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Gauge;
import dev.gyre.figure.LabeledFigure;
import dev.gyre.figure.Moment;
import dev.gyre.figure.StyledFigure;
import dev.gyre.figure.Text;
import dev.gyre.motion.Tween;
import dev.gyre.syntax.Times;
import dev.gyre.task.Task;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** {@code gyre timer}: a ring that empties as a time runs out, or fills with {@code --up}. */
@SuppressWarnings("deprecation") // StyledFigure.isSet is deprecated for users only.
public final class TimerCommand {
    private static final int ROWS = 5;
    private static final long TICK_NANOS = 50_000_000;

    private TimerCommand() {}

    /** Runs the command, and returns its exit status. */
    public static int run(Arguments arguments, Streams streams) {
        double seconds = seconds(arguments.operands());
        boolean up = arguments.has(Flag.UP);
        DisplayBuilder builder = DisplayFlags.apply(arguments, streams.display());
        try (Display display = builder.build()) {
            int rows = arguments.has(Flag.ROWS) ? Amounts.whole(arguments.get(Flag.ROWS)) : 0;
            Task task;
            Suspension unready = display.suspend();
            try (unready) {
                task = display.task("")
                        .label(arguments.get(Flag.LABEL))
                        .figure(face(display.figure(), rows, seconds, up));
                task.estimator(() -> (time, amount) -> 100 / seconds).percent(0);
            }
            long start = System.nanoTime();
            for (double passed = 0; passed < seconds; passed = (System.nanoTime() - start) / 1e9) {
                task.percent(100 * passed / seconds);
                LockSupport.parkNanos((long) Math.min(TICK_NANOS, (seconds - passed) * 1e9));
            }
            task.done();
        }
        return ExitStatus.OK;
    }

    /** The user's figure, made to tell the time unless it has a text of its own. {@code rows} is 0 if none were asked for. */
    static Figure face(Figure chosen, int rows, double seconds, boolean up) {
        Figure sized = chosen instanceof StyledFigure<?> styled && !styled.isSet("rows") ? styled.rows(ROWS) : chosen;
        int height = rows > 0 ? rows : sized.rows();
        Figure figure = sized instanceof LabeledFigure<?> labeled ? clock(labeled, height, seconds) : sized;
        return new Figure() {
            @Override
            public void draw(Canvas canvas, Moment moment) {
                double passed = moment.target() * seconds;
                // Dots leave as their value rises, where every other figure fills.
                double shown = up != figure instanceof Dots ? moment.target() : 1 - moment.target();
                figure.draw(
                        canvas,
                        moment.withFraction(shown, shown)
                                .withAmounts(up ? Math.floor(passed) : Math.ceil(seconds - passed), seconds));
            }

            @Override
            public int rows() {
                return height;
            }

            @Override
            public int columns(int high, double dotAspect) {
                return figure.columns(high, dotAspect);
            }

            @Override
            public boolean isMoving(Moment moment) {
                return figure.isMoving(moment);
            }

            @Override
            public Tween glide(double fraction) {
                return Tween.resting(fraction, 0, time -> time);
            }
        };
    }

    private static Figure clock(LabeledFigure<?> figure, int rows, double seconds) {
        // A gauge would count up to its first value, which is wrong for a clock.
        LabeledFigure<?> still =
                figure instanceof Gauge gauge && !gauge.isSet("entry") ? gauge.duration(Duration.ZERO) : figure;
        if (still.isSet("text")) {
            return still;
        }
        boolean fits = rows > 3 || (rows == 3 && seconds < 600);
        return fits ? (still.isSet("digits") ? still : still.digits("0:00")).text(Text.VALUE) : still.text(Text.NONE);
    }

    private static double seconds(List<String> operands) {
        if (operands.isEmpty()) {
            throw new UsageException("timer needs a time, such as 25m or 90s");
        }
        try {
            double seconds = 0;
            for (String operand : operands) {
                seconds += Times.seconds(Times.parse(operand));
            }
            return seconds;
        } catch (IllegalArgumentException e) {
            throw new UsageException("timer: " + e.getMessage());
        }
    }
}
