package org.proofload.monitor.internal.signal;

import org.proofload.monitor.internal.log.Fault;
import org.proofload.plan.Channel;
import org.proofload.plan.Words;

/** Names what is wrong with a sensor's data, in words for the crew. */
final class SensorFaults {
    private SensorFaults() {}

    static Fault of(Fault.Kind kind, Sensor sensor, boolean needed) {
        String name = sensor.channel.name();
        return kind.on(name, name + " " + describe(kind, sensor.channel, sensor.zeroing.isArmed()) + ".", needed);
    }

    private static String describe(Fault.Kind kind, Channel channel, boolean zeroing) {
        Channel.Range range = channel.range();
        return switch (kind) {
            case NO_DATA ->
                channel.manual() ? "has no value yet. Type in its first one, without load" : "has sent no data";
            case STALE -> "has stopped sending";
            case MISSING -> "sends no valid values";
            case OUT_OF_RANGE ->
                range == null
                        ? "reads an impossible value: a sensor fault"
                        : "reads outside its range of " + Words.number(range.min()) + " to "
                                + Words.quantity(range.max(), channel.unit()) + ": a sensor fault";
            case FROZEN -> "is frozen: its noise has stopped";
            case NOT_ZEROED ->
                zeroing ? "is being zeroed" : "has no zero, as it began after loading did. Unload, then zero it";
            case CLOCK_JUMP -> "has a clock that jumped. If its data is live, align the clocks";
            case CLOCK_DIFFERS -> "is stamped later than the load. If both are live, align the clocks";
            default -> "runs behind: its data is late, or its clock is slow. If it is live, align the clocks";
        };
    }
}
