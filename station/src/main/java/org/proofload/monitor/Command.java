package org.proofload.monitor;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a person told the station, with who and why.
 *
 * @param reason for a note, its text; for an entry, what it is of, such as "truck 2, path B"
 * @param channel the channel to zero, vouch for, drop, void or check, or the criterion to waive; empty for all or none
 * @param steps for {@link Kind#AMEND_STEPS} and {@link Kind#GO_ON}, the loads still to come
 * @param fromNanos for {@link Kind#VOID}, the start of the stretch in test time; for {@link Kind#CORRECT}, the
 *     arrival of the entry to correct, or 0 for the latest that has these channels
 * @param values for {@link Kind#ENTER} and {@link Kind#CORRECT}, raw values by channel name
 * @param plan for {@link Kind#AMEND_PLAN}, the whole new plan
 */
public record Command(
        long arrivalNanos,
        Kind kind,
        String by,
        String reason,
        String channel,
        List<Double> steps,
        long fromNanos,
        long toNanos,
        Map<String, Double> values,
        String plan)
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
        WAIVE,
        /** Gives typed values of manual channels. */
        ENTER,
        /** Replaces values of an earlier entry. The test is worked out again, and the first values stay on record. */
        CORRECT,
        /** Replaces the plan. The test is worked out again. */
        AMEND_PLAN,
        /** Goes on to higher loads after the target has been reached; with no steps, ends that. */
        GO_ON,
        /** Lifts a STOP that no reading calls for: an operator's, or one from before an amendment. */
        LIFT_STOP,
        /** Begins a break, in which the sensors may be switched off. */
        SUSPEND,
        /** Ends a break, and checks the zeros. */
        RESUME;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public Command {
        steps = List.copyOf(steps);
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public Command(
            long arrivalNanos,
            Kind kind,
            String by,
            String reason,
            String channel,
            List<Double> steps,
            long fromNanos,
            long toNanos) {
        this(arrivalNanos, kind, by, reason, channel, steps, fromNanos, toNanos, Map.of(), "");
    }

    public static Command enter(long arrivalNanos, String by, String label, Map<String, Double> values) {
        return new Command(arrivalNanos, Kind.ENTER, by, label, "", List.of(), 0, 0, values, "");
    }

    public static Command correct(
            long arrivalNanos, String by, String reason, long entryNanos, Map<String, Double> values) {
        return new Command(arrivalNanos, Kind.CORRECT, by, reason, "", List.of(), entryNanos, 0, values, "");
    }

    public static Command amendPlan(long arrivalNanos, String by, String reason, String plan) {
        return new Command(arrivalNanos, Kind.AMEND_PLAN, by, reason, "", List.of(), 0, 0, Map.of(), plan);
    }

    public Command(long arrivalNanos, Kind kind, String by, String reason) {
        this(arrivalNanos, kind, by, reason, "");
    }

    public Command(long arrivalNanos, Kind kind, String by, String reason, String channel) {
        this(arrivalNanos, kind, by, reason, channel, List.of(), 0, 0);
    }
}
