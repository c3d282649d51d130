package dev.gyre.view.live;

import dev.gyre.cell.Glyphs;
import dev.gyre.figure.Figure;

/** Several figures on one canvas, which therefore share a glyph set. */
public interface FigureGroup extends Figure {
    /** Tells whether all of them look better in some blocks than in Braille. */
    boolean suitsBlocks(Glyphs blocks);
}
