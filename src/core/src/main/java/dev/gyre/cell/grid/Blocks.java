package dev.gyre.cell.grid;

import dev.gyre.cell.Glyphs;
import java.util.Map;

/** The code points of block characters, by their lit samples: bits from left to right, then top to bottom. */
final class Blocks {
    private static final String QUADRANTS = " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";
    private static final int FIRST_SEXTANT = 0x1fb00;
    private static final int LEFT_SEXTANTS = 0b010101;
    private static final int RIGHT_SEXTANTS = 0b101010;
    private static final int FIRST_OCTANT = 0x1cd00;

    /** Unicode's block of octants leaves out the quadrants and these shapes, because other blocks already have them. */
    private static final Map<Integer, Integer> STRAY_OCTANTS = Map.of(
            0x01, 0x1cea8, 0x02, 0x1ceab, 0x03, 0x1fb82, 0x14, 0x1fbe6, 0x28, 0x1fbe7, 0x3f, 0x1fb85, 0x40, 0x1cea3,
            0x80, 0x1cea0, 0xc0, 0x2582, 0xfc, 0x2586);

    private static final int[] OCTANTS = octants();

    private Blocks() {}

    /** Takes any glyph set of blocks. */
    static int of(Glyphs glyphs, int bits) {
        if (glyphs == Glyphs.HALF) {
            return " ▀▄█".charAt(bits);
        }
        return glyphs == Glyphs.QUADRANT ? quadrant(bits) : glyphs == Glyphs.SEXTANT ? sextant(bits) : OCTANTS[bits];
    }

    private static int quadrant(int bits) {
        return QUADRANTS.charAt(bits);
    }

    /** The run of sextants leaves out the empty, the full and the two half blocks. */
    private static int sextant(int bits) {
        return switch (bits) {
            case 0 -> ' ';
            case LEFT_SEXTANTS -> '▌';
            case RIGHT_SEXTANTS -> '▐';
            case 0b111111 -> '█';
            default -> FIRST_SEXTANT + bits - 1 - (bits > LEFT_SEXTANTS ? 1 : 0) - (bits > RIGHT_SEXTANTS ? 1 : 0);
        };
    }

    private static int[] octants() {
        int[] octants = new int[256];
        int next = FIRST_OCTANT;
        for (int bits = 0; bits < octants.length; bits++) {
            boolean isQuadrant = (bits & 0x33) == (bits >> 2 & 0x33);
            Integer stray = STRAY_OCTANTS.get(bits);
            octants[bits] = isQuadrant ? quadrant((bits & 3) | (bits >> 2 & 0xc)) : stray != null ? stray : next++;
        }
        return octants;
    }
}
