package dev.gyre.figure.property;

import dev.gyre.figure.Length;

/**
 * The value behind a {@code TextSize}.
 *
 * @param height the height of digits drawn as strokes; a height of 0 means the terminal's own characters
 * @param automatic whether the figure chooses the height itself
 */
public record FontSize(Length height, boolean automatic) {
    static FontSize parse(String text) {
        boolean automatic = text.equalsIgnoreCase("auto");
        return new FontSize(Lengths.parse(automatic || text.equalsIgnoreCase("cell") ? "0" : text), automatic);
    }

    @Override
    public String toString() {
        return automatic ? "auto" : height.toString();
    }
}
