package dev.gyre.figure.property;

import dev.gyre.geometry.Box;
import dev.gyre.geometry.Polyline;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;

/** The keyword {@code value} as a text's paint. The text painter replaces it by the paint of the figure's value. */
public enum ValuePaint implements Paint {
    INSTANCE;

    /** Only a glide to or from another paint asks for this. */
    @Override
    public Shader shader(Box box, Polyline outline, double fraction) {
        return Color.DEFAULT;
    }
}
