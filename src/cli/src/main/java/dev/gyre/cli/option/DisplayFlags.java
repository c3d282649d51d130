package dev.gyre.cli.option;

import dev.gyre.display.DisplayBuilder;
import dev.gyre.display.Ending;
import dev.gyre.display.Output;
import dev.gyre.syntax.Times;

/** Turns the options that concern the display into its settings. */
public final class DisplayFlags {
    private DisplayFlags() {}

    /** Applies the flags, then checks the user's properties and variables, so that nothing is drawn before an error. */
    public static DisplayBuilder apply(Arguments arguments, DisplayBuilder display) {
        if (arguments.has(Flag.CLEAR) && arguments.has(Flag.KEEP)) {
            throw new UsageException("--clear and --keep cannot be used together");
        }
        for (Flag flag : arguments.given()) {
            try {
                apply(flag, arguments.get(flag), display);
            } catch (IllegalArgumentException e) {
                throw arguments.refuse(flag, e);
            }
        }
        try {
            return display.checkUserSettings();
        } catch (IllegalArgumentException e) {
            throw new UsageException(e.getMessage());
        }
    }

    /** Tells whether the command itself must refresh the display after each change, as {@code --interval 0} asks. */
    public static boolean reportsEveryChange(Arguments arguments, DisplayBuilder builder) {
        return arguments.has(Flag.INTERVAL)
                && arguments.time(Flag.INTERVAL).isZero()
                && builder.build().output() != Output.LIVE;
    }

    private static void apply(Flag flag, String value, DisplayBuilder display) {
        switch (flag) {
            case FIGURE, GLYPHS, COLOR, BACKGROUND, OUTPUT, FPS -> display.set(flag.longName(), value);
            case ROWS -> display.rows(Amounts.whole(value));
            case FORMAT -> display.format(value);
            case INTERVAL -> display.interval(Times.parse(value));
            case DELAY -> display.delay(Times.parse(value));
            case CLEAR -> display.ending(Ending.CLEAR);
            case KEEP -> display.ending(Ending.KEEP);
            case PIN -> display.pinned();
            default -> {
                // The others belong to the task or the command.
            }
        }
    }
}
