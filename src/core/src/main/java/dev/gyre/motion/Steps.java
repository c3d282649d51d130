package dev.gyre.motion;

import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Spelling;
import java.util.List;

/** CSS's {@code steps()}: the value stays constant for each of {@code count} equal intervals. */
record Steps(int count, boolean jumpsAtStart, boolean jumpsAtEnd) implements Easing {
    private static final List<String> POSITIONS =
            List.of("start", "end", "jump-start", "jump-end", "jump-none", "jump-both");

    static Steps parse(List<String> arguments) {
        if (arguments.size() > 2) {
            throw new IllegalArgumentException("it takes a count and a position");
        }
        String position = arguments.size() == 2 ? Spelling.choose(arguments.get(1), POSITIONS) : "end";
        double count = Numbers.parse(arguments.get(0));
        int least = position.equals("jump-none") ? 2 : 1;
        if (count < least || count != (int) count) {
            throw new IllegalArgumentException("the count must be a whole number, " + least + " or more");
        }
        boolean both = position.equals("jump-both");
        return new Steps((int) count, both || position.endsWith("start"), both || position.endsWith("end"));
    }

    @Override
    public double apply(double time) {
        double jumps = count - 1.0 + (jumpsAtStart ? 1 : 0) + (jumpsAtEnd ? 1 : 0);
        double taken = Math.floor(Math.max(0, time) * count) + (jumpsAtStart ? 1 : 0);
        return Math.min(taken, jumps) / jumps;
    }
}
