package org.proofload.monitor.internal.steps;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the gauges read at one step. A live test and a table of steps both judge these.
 *
 * @param byChannel under the channel's name in the plan; one that gave no reading is left out
 */
public record StepReadings(double load, Map<String, Reading> byChannel) {
    /**
     * One gauge's reading.
     *
     * @param value zeroed, with any small loss added back
     * @param secant its change since the test began, per unit of load
     * @param scatter how far two of its readings at one load differ by chance
     */
    public record Reading(double value, double secant, double scatter) {}

    public @Nullable Reading of(String channel) {
        return byChannel.get(channel);
    }
}
