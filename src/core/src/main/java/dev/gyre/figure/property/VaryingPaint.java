package dev.gyre.figure.property;

import dev.gyre.figure.Moment;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Polyline;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import java.util.function.Function;

/**
 * A paint that is a function of the moment. {@link Settings} supplies the real moment; other callers get a still of the
 * fraction.
 */
public record VaryingPaint(Function<Moment, ? extends Paint> choice) implements Paint {
    @Override
    public Shader shader(Box box, Polyline outline, double fraction) {
        return choice.apply(Moment.of(fraction)).shader(box, outline, fraction);
    }
}
