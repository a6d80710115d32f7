package org.proofload.sim;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;

/**
 * The rig of a user's plan, as the station describes it in plain JSON. Loads are in the plan's unit.
 *
 * @param course the loads that the plan applies in turn, for a crew that ignores the verdicts
 * @param creepShare the part of the response that lags the load
 * @param permanentShare the part that stays after unloading
 * @param typedTime whether no logger keeps the test's time, so that it stands still while a typed load changes
 * @param loads where each channel's readings are given
 */
record PlannedRig(
        String loadUnit,
        double topLoad,
        List<Double> course,
        boolean passes,
        double holdSeconds,
        double sampleHz,
        double frameSeconds,
        double creepShare,
        double permanentShare,
        boolean typedTime,
        List<Double> loads,
        List<Described> channels) {

    /** @param readings in the unit of the {@link Sensor}. Load cells read as if the top load were 1750 kN */
    record Described(String name, Sensor sensor, List<Double> readings, Wiring wiring) {}

    static PlannedRig parse(String json) {
        try {
            return new ObjectMapper().readValue(json, PlannedRig.class);
        } catch (JacksonException e) {
            throw new IllegalArgumentException(
                    "The description of the rig cannot be read: " + e.getOriginalMessage(), e);
        }
    }

    Bridge bridge() {
        double[] at = unboxed(loads);
        List<Gauge> gauges = channels.stream()
                .map(each -> new Gauge(each.name, each.sensor, at, unboxed(each.readings), each.wiring))
                .toList();
        return Bridge.planned(topLoad, gauges, new Bridge.Habits(creepShare, permanentShare, 1750 / topLoad));
    }

    static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
