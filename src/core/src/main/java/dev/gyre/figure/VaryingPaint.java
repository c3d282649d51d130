package dev.gyre.figure;

import dev.gyre.geometry.Box;
import dev.gyre.geometry.Polyline;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import java.util.function.Function;

/** A paint that is a function of the moment. {@link Settings} resolves it; anywhere else it knows only the fraction. */
record VaryingPaint(Function<Moment, ? extends Paint> choice) implements Paint {
    @Override
    public Shader shader(Box box, Polyline outline, double fraction) {
        return choice.apply(Moment.of(fraction)).shader(box, outline, fraction);
    }
}
