package dev.gyre.paint;

/** The 256 indexed colours: 16 that follow the theme, a cube of 6 x 6 x 6, and 24 greys. */
final class Palette {
    /** Themes differ, so these are picked to read well on both dark and light. */
    private static final int[] THEMED = {
        0x000000, 0xd6403f, 0x2fae60, 0xd0a215, 0x3b78dc, 0xb953c8, 0x14b0c8, 0xd0d0d0,
        0x757575, 0xf76a68, 0x4fd684, 0xf2cd3e, 0x6aa1f7, 0xda7fe8, 0x4ad5ea, 0xffffff
    };

    private static final int BRIGHT_BLACK = 8;
    private static final int CUBE = 16;
    private static final int GREYS = 232;

    /** Below this difference between the channels a colour counts as grey. */
    private static final int LEAST_CHROMA = 48;

    /** Red, yellow, green, cyan, blue and magenta: the palette's index for each sixth of the colour wheel. */
    private static final int[] BY_HUE = {1, 3, 2, 6, 4, 5};

    private Palette() {}

    /** Returns a typical RGB value for an index. The index -1 stands for the default foreground. */
    static int typicalRgb(int index, boolean onLight) {
        if (index < 0) {
            return onLight ? 0x1c1c1c : 0xe4e4e4;
        }
        if (index == BRIGHT_BLACK) {
            return onLight ? 0xb4b4b4 : 0x565b63;
        }
        if (index < CUBE) {
            return THEMED[index];
        }
        if (index >= GREYS) {
            return (8 + 10 * (index - GREYS)) * 0x010101;
        }
        int cell = index - CUBE;
        return level(cell / 36) << 16 | level(cell / 6 % 6) << 8 | level(cell % 6);
    }

    /** Returns the nearest entry of the cube and the greys. The first 16 are left out, because themes change them. */
    static int nearestOf256(int rgb) {
        int red = rgb >> 16;
        int green = rgb >> 8 & 0xff;
        int blue = rgb & 0xff;
        int cube = CUBE + 36 * step(red) + 6 * step(green) + step(blue);
        int grey = GREYS + Math.max(0, Math.min(23, (red + green + blue - 9) / 30));
        return distance(rgb, typicalRgb(grey, false)) < distance(rgb, typicalRgb(cube, false)) ? grey : cube;
    }

    /** Returns the themed colour with the nearest hue. The nearest in RGB would be a grey for every soft colour. */
    static int nearestOf16(int rgb) {
        int red = rgb >> 16;
        int green = rgb >> 8 & 0xff;
        int blue = rgb & 0xff;
        int most = Math.max(red, Math.max(green, blue));
        double chroma = most - Math.min(red, Math.min(green, blue));
        if (chroma < LEAST_CHROMA) {
            return most < 40 ? 0 : most < 170 ? 8 : most < 235 ? 7 : 15;
        }
        double sixths = most == red
                ? (green - blue) / chroma
                : most == green ? 2 + (blue - red) / chroma : 4 + (red - green) / chroma;
        return BY_HUE[Math.floorMod(Math.round(sixths), 6)] + (most > 230 ? 8 : 0);
    }

    private static int level(int step) {
        return step == 0 ? 0 : 55 + 40 * step;
    }

    private static int step(int channel) {
        return channel < 48 ? 0 : Math.max(1, (channel - 35) / 40);
    }

    private static int distance(int a, int b) {
        int red = (a >> 16) - (b >> 16);
        int green = (a >> 8 & 0xff) - (b >> 8 & 0xff);
        int blue = (a & 0xff) - (b & 0xff);
        return red * red + green * green + blue * blue;
    }
}
