package dev.gyre.terminal;

import dev.gyre.syntax.Graphemes;
import java.util.function.IntUnaryOperator;
import org.jline.utils.WCWidth;

/** The cells that a code point takes, from JLine's table if that is there. */
public final class CharacterWidth implements IntUnaryOperator {
    private static volatile boolean hasTable = true;

    @Override
    public int applyAsInt(int codePoint) {
        // Gyre's own bars, dots and marks are known, so most programs never load the table.
        boolean drawing = (codePoint >= 0x2500 && codePoint <= 0x259f)
                || (codePoint >= 0x2800 && codePoint <= 0x28ff)
                || "✔✘⚠■…".indexOf(codePoint) >= 0;
        if (drawing || !hasTable) {
            return drawing ? 1 : Graphemes.guessWidth(codePoint);
        }
        try {
            return WCWidth.wcwidth(codePoint);
        } catch (LinkageError noJLine) {
            hasTable = false;
            return Graphemes.guessWidth(codePoint);
        }
    }
}
