package org.proofload.monitor;

import java.time.Instant;
import org.proofload.Internal;
import org.proofload.plan.Words;

/** Times and spans in nanoseconds. */
public final class Nanos {
    public static final long SECOND = 1_000_000_000L;
    /** Earlier than any time, yet safe to subtract from one. */
    @Internal
    public static final long NEVER = -1_000_000_000 * SECOND;

    private Nanos() {}

    public static Instant instant(long nanos) {
        return Instant.ofEpochSecond(0, nanos);
    }

    public static long of(Instant time) {
        return Math.addExact(Math.multiplyExact(time.getEpochSecond(), SECOND), time.getNano());
    }

    @Internal
    public static double seconds(long nanos) {
        return nanos / 1e9;
    }

    @Internal
    public static String words(long nanos) {
        return Words.duration(seconds(nanos));
    }
}
