package org.proofload.monitor;

import java.util.List;
import java.util.Locale;

/**
 * What a person told the station, with who and why.
 *
 * @param reason for a note, its text
 * @param channel the channel to zero, vouch for, drop, void or check, or the criterion to waive; empty for all or none
 * @param steps for {@link Kind#AMEND_STEPS}, the loads still to come
 * @param fromNanos for {@link Kind#VOID}, the start of the stretch in test time
 */
public record Command(
        long arrivalNanos,
        Kind kind,
        String by,
        String reason,
        String channel,
        List<Double> steps,
        long fromNanos,
        long toNanos)
        implements Event {

    /** Recordings store the name. */
    public enum Kind {
        /** Takes the last second of data as zero. */
        ZERO,
        /** Takes the next second of data as zero; in a running test, gauges carry on from their last reading. */
        ZERO_ON_NEXT_DATA,
        START,
        NOTE,
        ACKNOWLEDGE,
        STOP,
        /** A supervisor asks for a stop: an alarm for the operator, which does not change the verdict. */
        REQUEST_STOP,
        AMEND_STEPS,
        VOUCH,
        DROP,
        VOID,
        /** States that every stream is live now, whatever its clock says. */
        ALIGN_CLOCKS,
        FINISH,
        /** Records that the structure has been looked at, after a jump, an overload or a loss of load. */
        INSPECTION,
        /** Records that a gauge and the load cells have been checked by other means, and read truly. */
        INDEPENDENT_CHECK,
        /** Lets the test be PROVEN without one criterion. */
        WAIVE;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public Command {
        steps = List.copyOf(steps);
    }

    public Command(long arrivalNanos, Kind kind, String by, String reason) {
        this(arrivalNanos, kind, by, reason, "");
    }

    public Command(long arrivalNanos, Kind kind, String by, String reason, String channel) {
        this(arrivalNanos, kind, by, reason, channel, List.of(), 0, 0);
    }
}
