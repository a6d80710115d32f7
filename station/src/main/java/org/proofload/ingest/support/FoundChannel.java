package org.proofload.ingest.support;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value that a survey has seen, with the parts of a plan that would read it.
 *
 * @param name a valid name for its channel, which no other has and which stays the same throughout the survey
 * @param address its topic and field, or its node
 * @param unit as the logger states it, or empty
 * @param value the latest; null if it is missing
 * @param shown the latest value, or why there is none, as text
 * @param rate in samples a second; null until it is known
 * @param ageSeconds since it last came
 * @param retained whether it came only from a broker's store, so that it may be of any age
 * @param channel its keys under the plan's channels
 * @param source the keys of its source, but for channels
 * @param entry its keys under that source's channels
 */
public record FoundChannel(
        String name,
        String address,
        String unit,
        @Nullable Double value,
        String shown,
        @Nullable Double rate,
        double ageSeconds,
        boolean retained,
        Map<String, Object> channel,
        Map<String, Object> source,
        Map<String, Object> entry) {
    /** Stands for a value that only the user knows. */
    public static final String UNKNOWN = "?";
}
