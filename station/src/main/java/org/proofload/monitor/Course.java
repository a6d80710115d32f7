package org.proofload.monitor;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The course of the test beyond its steps: its targets, breaks, typed entries and amendments.
 *
 * @param goingOnTo the load that the test goes on to once the target is reached; null if it ends there
 * @param breaks in order; the last has no end while the test is suspended
 * @param readingsDue each manual channel that the verdict depends on
 * @param entries the latest 200
 * @param revision counts the amendments of the plan and the corrections. Plots and plan change with it
 * @param stopCanBeLifted whether the command to lift a STOP would lift one
 */
public record Course(
        List<Target> targets,
        @Nullable Double goingOnTo,
        List<Break> breaks,
        List<Due> readingsDue,
        List<Entry> entries,
        int revision,
        boolean stopCanBeLifted) {
    public static final Course NONE = new Course(List.of(), null, List.of(), List.of(), List.of(), 0, false);

    /**
     * One of the plan's named targets.
     *
     * @param reachedAt the load of the first step from which on every step meets it; null if the latest does not
     */
    public record Target(String name, double beta, @Nullable Double reachedAt) {}

    /** A suspension, in test time. */
    public record Break(Instant from, @Nullable Instant to) {}

    /**
     * When a manual gauge must next be read.
     *
     * @param seconds 0 if now; null if not before the load has changed
     */
    public record Due(String channel, String unit, @Nullable Double seconds) {}

    /**
     * Typed values, raw and by channel.
     *
     * @param time by the station's clock. It names the entry in a correction
     * @param firstValues those that a correction has replaced
     * @param queried whether it was held back as a likely typing error
     */
    public record Entry(
            Instant time,
            String by,
            String label,
            Map<String, Double> values,
            Map<String, Double> firstValues,
            boolean queried) {}
}
