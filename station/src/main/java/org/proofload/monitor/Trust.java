package org.proofload.monitor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far the result can be relied on.
 *
 * @param riskTaken the probability that the loading so far would have broken the structure; null if nothing is known of it
 * @param riskKnownFrom the load from which that risk is counted. Below it there was neither a measurement nor a prior
 * @param outstanding what stands between a reached target and PROVEN
 * @param waived the names of the criteria that an operator has waived
 * @param firmness for each section, once the target is reached
 * @param comparisons every step's readings against the plan's expected responses
 */
public record Trust(
        @Nullable Double riskTaken,
        @Nullable Double riskKnownFrom,
        List<String> outstanding,
        List<String> waived,
        List<Firmness> firmness,
        List<Comparison> comparisons) {
    public static final Trust UNKNOWN = new Trust(null, null, List.of(), List.of(), List.of(), List.of());

    /**
     * How wrong a section's indicator may be before its proof fails.
     *
     * @param lowBy the part by which its gauges may read low; null if the proof does not rest on them
     */
    public record Firmness(String section, @Nullable Double lowBy, String text) {}

    /**
     * A channel's reading at a step, against the engineer's model.
     *
     * @param within the plan's band, as a part of the expected reading
     */
    public record Comparison(
            String channel,
            String unit,
            double load,
            double measured,
            double expected,
            double within,
            boolean inside) {}
}
