package dev.gyre.cli.command;

import dev.gyre.cli.input.report.Decimals;
import dev.gyre.cli.io.ExitStatus;
import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.DisplayFlags;
import dev.gyre.cli.option.Flag;
import dev.gyre.cli.option.UsageException;
import dev.gyre.display.Display;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Moment;
import dev.gyre.figure.StyledFigure;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Spelling;
import dev.gyre.syntax.Times;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** {@code gyre draw}: one still of the figure, on stdout or in a file. */
public final class DrawCommand {
    private DrawCommand() {}

    /** Runs the command, and returns its exit status. */
    public static int run(Arguments arguments, Streams streams) throws IOException {
        double[] values = new double[arguments.operands().size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(arguments.operands().get(i));
        }
        double at = arguments.has(Flag.AT) ? Times.seconds(arguments.time(Flag.AT)) : Double.NaN;
        Display display = DisplayFlags.apply(arguments, streams.display()).build();
        Figure figure = display.figure();
        Moment moment = values.length == 0
                ? Moment.of(Double.NaN)
                : figure.momentOf(values[0], Arrays.copyOfRange(values, 1, values.length));
        if (values.length > 1 && moment.inner().isEmpty() && moment.samples().count() == 0) {
            throw new UsageException("draw: this figure takes one value, not " + values.length);
        }
        Moment shown = Double.isNaN(at) ? moment : moment.at(at);
        warnAbout(figure, streams);
        if (arguments.has(Flag.EXPORT)) {
            Export.write(arguments, figure, () -> display.stills().svg(List.of(shown), Duration.ZERO));
        } else {
            display.stills().print(shown, streams.out());
        }
        return ExitStatus.OK;
    }

    /** A display does this by itself, when its first task shows. */
    static void warnAbout(Figure figure, Streams streams) {
        if (figure instanceof StyledFigure<?> styled) {
            for (String warning : styled.warnings()) {
                streams.warn(warning);
            }
        }
    }

    private static double value(String text) {
        String number = text.strip();
        if (number.endsWith("%")) {
            number = number.substring(0, number.length() - 1).strip();
        }
        double value = Numbers.parseOrNaN(Decimals.normalise(number, false));
        if (Double.isNaN(value) && !number.equalsIgnoreCase("nan")) {
            throw new UsageException("draw: " + Spelling.quote(text) + " is not a number");
        }
        return value;
    }
}
