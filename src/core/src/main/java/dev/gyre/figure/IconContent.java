package dev.gyre.figure;

import dev.gyre.canvas.Canvas;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Color;
import dev.gyre.paint.Shader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a figure's icon. */
final class IconContent {
    static final Property<Icon> ICON =
            Property.of("icon", ValueType.keyword(Icon.values()), "none", "A sign that takes the place of the text");
    static final List<Property<?>> PROPERTIES = List.of(ICON);

    private static final double DRAW_IN_SECONDS = 0.3;
    private static final double SHARE_OF_ROOM = 0.6;

    private IconContent() {}

    static boolean isMoving(Settings settings, Moment moment) {
        return sign(settings, moment) != null && moment.statusAge() < DRAW_IN_SECONDS;
    }

    /** Returns whether there is an icon to draw, and room for it. */
    static boolean draw(Settings settings, Canvas canvas, Moment moment, Room room, Shader shader) {
        Sign sign = sign(settings, moment);
        double grain = canvas.grain();
        if (sign == null || room.radius() < 1.9 * grain) {
            return false;
        }
        double reach = SHARE_OF_ROOM * room.radius() / grain;
        if (reach < Sign.LEAST_REACH) {
            canvas.text(
                    sign.letters,
                    room.center(),
                    Color.of(shader.inkAt(room.center().x(), room.center().y())));
            return true;
        }
        Stroke pen = sign.pen(reach);
        Polyline line = sign.outline(reach, pen)
                .transform(new Transform(
                        grain, 0, 0, grain, room.center().x(), room.center().y()))
                .flatten(Canvas.TOLERANCE);
        double drawn = Math.min(1, moment.statusAge() / DRAW_IN_SECONDS);
        Stroke scaled = new Stroke(pen.width() * grain, pen.cap(), pen.join());
        canvas.paint(canvas.scratch().stroke(line, scaled, 0, drawn * line.length()), shader);
        return true;
    }

    private static @Nullable Sign sign(Settings settings, Moment moment) {
        if (settings.get(ICON) == Icon.NONE) {
            return null;
        }
        return switch (moment.status()) {
            case DONE -> Sign.CHECK;
            case FAILED -> Sign.CROSS;
            case WARNED -> Sign.EXCLAMATION;
            case PAUSED -> Sign.PAUSE;
            default -> null;
        };
    }
}
