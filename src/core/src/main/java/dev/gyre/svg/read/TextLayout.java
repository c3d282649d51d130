package dev.gyre.svg.read;

import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Transform;
import dev.gyre.svg.font.Glyph;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Places the letters of one {@code text} element. A letter with an x or a y starts a chunk, and each chunk is anchored as one. */
final class TextLayout {
    private TextLayout() {}

    /** One glyph and what the file says about its place. Lengths are in user units. */
    static final class Letter {
        final Glyph glyph;
        final TextStyle style;
        final boolean isSpace;

        /** The line that the letter stands on. Its x is then a distance along that line. */
        @Nullable
        Polyline path;

        double x = Double.NaN;
        double y = Double.NaN;
        double dx;
        double dy;
        double degrees = Double.NaN;

        /** The space after the glyph, and the factor by which it is widened. */
        double spacing;

        double stretch = 1;

        Letter(Glyph glyph, TextStyle style, boolean isSpace) {
            this.glyph = glyph;
            this.style = style;
            this.isSpace = isSpace;
            spacing = style.spacing(isSpace);
        }

        double width() {
            return glyph.advance() * style.size * stretch;
        }

        /** Returns the map from the glyph to user units once it is placed, or null if it has run off its path. */
        @Nullable
        Transform map() {
            Transform upright = Transform.scale(style.size * stretch, style.size)
                    .then(Transform.rotate(Double.isNaN(degrees) ? 0 : degrees))
                    .then(Transform.translate(0, y + style.drop));
            if (path == null) {
                return upright.then(Transform.translate(x, 0));
            }
            double middle = x + width() / 2;
            if (middle < 0 || middle > path.length()) {
                return null;
            }
            Point before = path.pointAt(middle - style.size / 4);
            Point after = path.pointAt(middle + style.size / 4);
            Point foot = path.pointAt(middle);
            return upright.then(Transform.translate(-width() / 2, 0))
                    .then(Transform.rotate(Math.toDegrees(Math.atan2(after.y() - before.y(), after.x() - before.x()))))
                    .then(Transform.translate(foot.x(), foot.y()));
        }
    }

    /** Makes some letters as long as {@code textLength} asks, by the space between them or by widening them too. */
    static void fit(List<Letter> letters, double length, boolean widens) {
        double natural = -letters.get(letters.size() - 1).spacing;
        for (Letter letter : letters) {
            natural += letter.width() + letter.spacing;
        }
        for (int i = 0; i < letters.size() && natural > 0; i++) {
            Letter letter = letters.get(i);
            if (widens) {
                letter.stretch *= length / natural;
                letter.spacing *= length / natural;
            } else if (i < letters.size() - 1) {
                letter.spacing += (length - natural) / (letters.size() - 1);
            }
        }
    }

    /** Gives every letter its x and y. */
    static void place(List<Letter> letters) {
        List<Letter> chunk = new ArrayList<>();
        double x = 0;
        double y = 0;
        for (Letter letter : letters) {
            if (!Double.isNaN(letter.x) || !Double.isNaN(letter.y)) {
                anchor(chunk);
                chunk.clear();
            }
            letter.x = (Double.isNaN(letter.x) ? x : letter.x) + letter.dx;
            letter.y = (Double.isNaN(letter.y) ? y : letter.y) + letter.dy;
            x = letter.x + letter.width() + letter.spacing;
            y = letter.y;
            chunk.add(letter);
        }
        anchor(chunk);
    }

    private static void anchor(List<Letter> chunk) {
        if (!chunk.isEmpty()) {
            Letter last = chunk.get(chunk.size() - 1);
            double shift = chunk.get(0).style.anchor * (last.x + last.width() - chunk.get(0).x);
            chunk.forEach(letter -> letter.x -= shift);
        }
    }
}
