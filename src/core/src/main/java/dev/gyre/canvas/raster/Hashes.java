package dev.gyre.canvas.raster;

/** 64-bit hashes, used to notice that a row has not changed since the previous frame. */
final class Hashes {
    /** 2^64 divided by the golden ratio. Multiplying by it spreads each bit over the higher ones. */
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
