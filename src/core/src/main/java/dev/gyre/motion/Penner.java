package dev.gyre.motion;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Robert Penner's curves. Each family is defined once, easing in; easing out and in-out mirror it. */
record Penner(String family, String direction) implements Easing {
    private static final List<String> FAMILIES =
            List.of("Quad", "Cubic", "Quart", "Quint", "Sine", "Expo", "Circ", "Back", "Elastic", "Bounce");
    private static final List<String> DIRECTIONS = List.of("In", "Out", "InOut");

    /** With this constant, Back overshoots by a tenth. In-out covers half the distance, and so needs a larger one. */
    private static final double BACK = 1.70158;

    private static final double BACK_IN_OUT = BACK * 1.525;

    static @Nullable Penner named(String name) {
        for (String direction : DIRECTIONS) {
            if (name.equalsIgnoreCase("ease" + direction)) {
                return new Penner("Cubic", direction);
            }
            for (String family : FAMILIES) {
                if (name.equalsIgnoreCase("ease" + direction + family)) {
                    return new Penner(family, direction);
                }
            }
        }
        return null;
    }

    static List<String> names() {
        List<String> names = new ArrayList<>();
        for (String direction : DIRECTIONS) {
            names.add("ease" + direction);
            for (String family : FAMILIES) {
                names.add("ease" + direction + family);
            }
        }
        return names;
    }

    @Override
    public double apply(double time) {
        if (time <= 0 || time >= 1) {
            return time <= 0 ? 0 : 1;
        }
        return switch (direction) {
            case "In" -> in(time, false);
            case "Out" -> 1 - in(1 - time, false);
            default -> time < 0.5 ? in(2 * time, true) / 2 : 1 - in(2 - 2 * time, true) / 2;
        };
    }

    private double in(double t, boolean halved) {
        return switch (family) {
            case "Quad" -> t * t;
            case "Cubic" -> t * t * t;
            case "Quart" -> t * t * t * t;
            case "Quint" -> t * t * t * t * t;
            case "Sine" -> 1 - Math.cos(t * Math.PI / 2);
            case "Expo" -> Math.pow(2, 10 * (t - 1));
            case "Circ" -> 1 - Math.sqrt(1 - t * t);
            case "Back" -> t * t * (t + (halved ? BACK_IN_OUT : BACK) * (t - 1));
            case "Elastic" -> Math.pow(2, 10 * (t - 1)) * Math.cos((t - 1) * 2 * Math.PI / (halved ? 0.45 : 0.3));
            default -> bounceHeight(1 - t);
        };
    }

    /** A ball dropped from height 1 lands at 1, 2, 2.5 and 2.75 time units, rising a quarter as high each time. */
    private static double bounceHeight(double t) {
        double time = t * 2.75;
        double peakTime = 0;
        double halfFlight = 1;
        while (time > peakTime + halfFlight && halfFlight > 0.125) {
            peakTime += 1.5 * halfFlight;
            halfFlight /= 2;
        }
        return halfFlight * halfFlight - (time - peakTime) * (time - peakTime);
    }
}
