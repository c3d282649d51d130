package dev.gyre.motion;

import dev.gyre.syntax.Numbers;
import java.util.List;

/** CSS's {@code cubic-bezier()}: a curve from (0, 0) to (1, 1) with two control points. */
record CubicBezier(double x1, double y1, double x2, double y2) implements Easing {
    /** The curve is solved by bisection, because Newton's method fails where the curve is vertical. */
    private static final int HALVINGS = 48;

    static CubicBezier parse(List<String> arguments) {
        if (arguments.size() != 4) {
            throw new IllegalArgumentException("it takes four numbers");
        }
        double x1 = Numbers.parse(arguments.get(0));
        double x2 = Numbers.parse(arguments.get(2));
        if (Math.min(x1, x2) < 0 || Math.max(x1, x2) > 1) {
            throw new IllegalArgumentException("the first and third numbers must lie between 0 and 1");
        }
        return new CubicBezier(x1, Numbers.parse(arguments.get(1)), x2, Numbers.parse(arguments.get(3)));
    }

    @Override
    public double apply(double time) {
        if (time <= 0 || time >= 1) {
            return time <= 0 ? 0 : 1;
        }
        double t = 0.5;
        double step = 0.25;
        for (int i = 0; i < HALVINGS; i++) {
            t += step * Math.signum(time - coordinate(x1, x2, t));
            step /= 2;
        }
        return coordinate(y1, y2, t);
    }

    private static double coordinate(double first, double second, double t) {
        double u = 1 - t;
        return 3 * u * t * (u * first + t * second) + t * t * t;
    }
}
