package dev.gyre.cli;

import dev.gyre.cli.input.Decimals;
import dev.gyre.display.Display;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Spelling;
import java.io.IOException;
import java.util.List;

/** {@code gyre draw}: one still of the figure, on stdout. */
final class Draw {
    private Draw() {}

    static int run(Arguments arguments, Streams streams) throws IOException {
        List<String> operands = arguments.operands();
        if (operands.size() > 1) {
            throw new UsageException("draw takes one value, not " + operands.size());
        }
        Display display = DisplayFlags.apply(arguments, streams.display()).build();
        display.printStill(
                display.figure().momentOf(operands.isEmpty() ? Double.NaN : value(operands.get(0))), streams.out());
        return Main.OK;
    }

    private static double value(String text) {
        String number = text.strip();
        number = number.endsWith("%") ? number.substring(0, number.length() - 1).strip() : number;
        double value = Numbers.parseOrNaN(Decimals.normalise(number, false));
        if (Double.isNaN(value) && !number.equalsIgnoreCase("nan")) {
            throw new UsageException("draw: " + Spelling.quote(text) + " is not a number");
        }
        return value;
    }
}
