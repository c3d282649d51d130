package dev.gyre.canvas.raster;

import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a canvas needs to know about the terminal and the glyph set.
 *
 * @param across the samples in the width of a cell
 * @param down the samples in the height of a cell
 * @param dotAspect the height of a dot over its width
 * @param antialiased whether a partly covered sample takes part of the colour; if not, half coverage lights it
 * @param marksBackdrops whether backdrops get characters of their own, and so stand apart without colour
 * @param blocks whether samples are solid blocks, so that a cell can show two colours
 * @param depth the colours available
 * @param background the terminal's background, or {@link Color#NONE} if it is unknown
 * @param characterWidth the cells that a code point takes, or null for a rough guess
 */
public record Surface(
        int across,
        int down,
        double dotAspect,
        boolean antialiased,
        boolean marksBackdrops,
        boolean blocks,
        ColorDepth depth,
        Color background,
        @Nullable IntUnaryOperator characterWidth) {}
