package org.proofload.sim;

/** Random numbers addressed by name and index, so that drawing one never shifts another. */
record Dice(long key) {
    Dice named(String name) {
        return new Dice(mix(mix(key) + name.hashCode()));
    }

    /** Uniform on [0, 1). */
    double uniform(long index) {
        return (bits(index) >>> 11) * 0x1p-53;
    }

    double between(long index, double least, double most) {
        return least + (most - least) * uniform(index);
    }

    /** Standard normal, by Box and Muller's transform. */
    double gaussian(long index) {
        return Math.sqrt(-2 * StrictMath.log(1 - uniform(2 * index)))
                * StrictMath.cos(2 * Math.PI * uniform(2 * index + 1));
    }

    /** Bell-shaped on [-1, 1] with a standard deviation of 1/3. Being bounded, it lets a peak be guaranteed. */
    double bell(long index) {
        long bits = bits(index);
        long mask = (1 << 21) - 1;
        return ((bits & mask) + (bits >>> 21 & mask) + (bits >>> 42 & mask)) / (1.5 * mask) - 1;
    }

    private long bits(long index) {
        return mix(key + index * 0x9E3779B97F4A7C15L);
    }

    /** The finaliser of SplitMix64 (Steele, Lea and Flood, 2014). */
    private static long mix(long value) {
        long z = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
    }
}
