package org.proofload.ingest.support;

import java.util.LinkedHashMap;
import java.util.Map;
import org.proofload.plan.Words;

/**
 * What one message or one read showed of a value that a logger offers.
 *
 * @param name what the logger calls it
 * @param address its topic and field, or its node; no other value has the same
 * @param unit as the logger states it, or empty
 * @param source the plan's keys for its source
 * @param entry the plan's keys that find it in that source
 */
public record Offer(
        String name,
        String address,
        String unit,
        Latest latest,
        Map<String, Object> source,
        Map<String, Object> entry) {
    public static final int MOST_LISTED = 2048;

    /**
     * The last of the samples that came together.
     *
     * @param value NaN if it is missing
     * @param samples how many came; 0 if they say nothing of the rate
     */
    public record Latest(double value, String shown, int samples, long timeNanos) {
        public Latest(double value, int samples, long timeNanos) {
            this(value, Words.number(value), samples, timeNanos);
        }
    }

    /** A map of these keys and values in turn, which keeps their order. */
    public static Map<String, Object> keys(Object... keysAndValues) {
        Map<String, Object> keys = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            keys.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return keys;
    }
}
