package dev.gyre.terminal;

import java.util.function.IntUnaryOperator;
import org.jline.utils.WCWidth;

/** The cells that a code point takes, from JLine's table. */
public final class CharacterWidth implements IntUnaryOperator {
    @Override
    public int applyAsInt(int codePoint) {
        // Gyre's own bars and dots are known, which keeps the table out of start-up.
        boolean drawing = (codePoint >= 0x2500 && codePoint <= 0x259f) || (codePoint >= 0x2800 && codePoint <= 0x28ff);
        return drawing ? 1 : WCWidth.wcwidth(codePoint);
    }
}
