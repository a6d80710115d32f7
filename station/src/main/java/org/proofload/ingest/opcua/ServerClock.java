package org.proofload.ingest.opcua;

import static org.proofload.ingest.opcua.OpcUaChannel.NO_TIME;

import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.proofload.ingest.support.SourceTimes;

/**
 * A server's time as its publishes tell it, and whether they are coming promptly. Only then can a value without a
 * timestamp be given the time of its publish.
 */
final class ServerClock {
    /** A server answers at least once a second, so a longer silence means that values have waited. */
    private static final long LONGEST_PAUSE_NANOS = 2 * SourceTimes.SECOND;
    /** If its clock and the station's move on by amounts that differ more than this, one publish has waited. */
    private static final long JITTER_NANOS = SourceTimes.SECOND;
    /** A backlog may fill many publishes, which then come one upon the other. */
    private static final long SETTLING_NANOS = SourceTimes.SECOND;

    private long tickNanos = NO_TIME;
    private long tickArrivalNanos;
    private long arrivalNanos = NO_TIME;
    private long pauseNanos;
    private long promptFromNanos;

    /** Notes a publish or a keep-alive. */
    void heard(long nowNanos) {
        pauseNanos = arrivalNanos == NO_TIME ? 0 : nowNanos - arrivalNanos;
        arrivalNanos = nowNanos;
        if (pauseNanos > LONGEST_PAUSE_NANOS) {
            promptFromNanos = nowNanos + SETTLING_NANOS;
        }
    }

    /** Notes the server's time in the publish that was heard last. */
    void tick(DataValue clock) {
        if (!clock.statusCode().isGood() || !(clock.value().value() instanceof DateTime time)) {
            return;
        }
        long before = tickNanos;
        try {
            tickNanos = OpcUaChannel.nanos(time);
        } catch (IllegalArgumentException impossible) {
            tickNanos = NO_TIME;
        }
        if (before != NO_TIME && Math.abs((tickNanos - before) - (arrivalNanos - tickArrivalNanos)) > JITTER_NANOS) {
            promptFromNanos = arrivalNanos + SETTLING_NANOS;
        }
        tickArrivalNanos = arrivalNanos;
    }

    /** The latest time that the server has told; NO_TIME if it has told none. */
    long tickNanos() {
        return tickNanos;
    }

    boolean isPrompt() {
        return arrivalNanos >= promptFromNanos;
    }

    /**
     * The time of one of a node's values in the latest publish, which are spread evenly since the publish before.
     *
     * @param later how many of them follow it
     */
    long estimateNanos(int later, int count) {
        long now = tickNanos == NO_TIME ? arrivalNanos : tickNanos + (arrivalNanos - tickArrivalNanos);
        return now - Math.max(pauseNanos / count, 1) * later;
    }
}
