package org.proofload.monitor.internal.steps;

import org.jspecify.annotations.Nullable;

/**
 * What is known of one section at a step.
 *
 * @param indicator offset included; null if the section has none, or none that was read
 */
public record Finding(@Nullable Double indicator, Standing standing) {
    /** A section without an indicator, which rests on its prior or the lower bound. */
    public static final Finding NONE = new Finding(null, Standing.ASSUMED);

    /** What the indicator may be used for. */
    public enum Standing {
        /** It was read by trusted gauges, and may prove the section. */
        MEASURED,
        /** It is a cautious guess. It bounds the risk of the next step, and proves nothing. */
        ASSUMED,
        /** Someone must look at a gauge first. */
        DOUBTED
    }
}
