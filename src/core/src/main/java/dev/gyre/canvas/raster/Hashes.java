package dev.gyre.canvas.raster;

/** Hashes of 64 bits, by which a row is known to be as it was in the frame before. */
final class Hashes {
    /** 2^64 over the golden ratio, which spreads each bit over those above it. */
    private static final long SPREAD = 0x9e3779b97f4a7c15L;

    private Hashes() {}

    static long mix(long hash, long value) {
        long mixed = (hash ^ value) * SPREAD;
        return mixed ^ (mixed >>> 29);
    }

    static long mix(long hash, double value) {
        return mix(hash, Double.doubleToRawLongBits(value));
    }
}
