package org.proofload.monitor.internal.log;

import java.util.Locale;
import org.proofload.monitor.Condition;

/**
 * A fault of a sensor, a link or the station.
 *
 * @param subject the channel, stream or source
 * @param blocking whether it rules out CONTINUE
 */
public record Fault(Kind kind, String subject, String text, boolean blocking) {
    /** Recordings and the API hold the label. */
    public enum Kind {
        NO_DATA,
        NOT_ZEROED,
        STALE,
        MISSING,
        OUT_OF_RANGE,
        FROZEN,
        LOOSE,
        REVERSED,
        SPIKING,
        UNSEEN,
        LOAD_CELLS_DISAGREE,
        CLOCK_DIFFERS,
        CLOCK_JUMP,
        DELAYED,
        DUPLICATE,
        LATE,
        SEQUENCE_GAP,
        RETAINED,
        MALFORMED,
        UNKNOWN_CHANNEL,
        LINK_DOWN,
        DATA_LOST,
        OVERLOAD,
        DISK_LOW,
        RECORDING_FAILING,
        SPARSE,
        JUMP,
        OVERSHOOT,
        LOAD_LOST,
        UNEXPECTED,
        WEAK_RESPONSE,
        VOUCHED,
        LOADED_ON,
        QUERIED,
        ZERO_DRIFT,
        RECORD_CUT;

        private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

        public String label() {
            return label;
        }

        /** Whether it raises a warning where it does not rule out CONTINUE. */
        boolean warns() {
            return this == UNEXPECTED || this == WEAK_RESPONSE || this == LOADED_ON;
        }

        /** Whether switching the sensors off and on gives it. */
        public boolean passesWithABreak() {
            return switch (this) {
                case NO_DATA, STALE, MISSING, OUT_OF_RANGE, SPIKING, LINK_DOWN, DATA_LOST, SEQUENCE_GAP, SPARSE -> true;
                default -> false;
            };
        }

        /** Whether it is about the structure, and so also holds a proof back. */
        public boolean needsInspection() {
            return this == JUMP || this == OVERSHOOT || this == LOAD_LOST || this == RECORD_CUT;
        }

        public Fault on(String subject, String text, boolean blocking) {
            return new Fault(this, subject, text, blocking);
        }
    }

    /** What makes two faults the same one, whatever their words. */
    public record Key(Kind kind, String subject) {
        /** As a recording holds it. */
        public String label() {
            return kind.label() + " " + subject;
        }
    }

    public Key key() {
        return new Key(kind, subject);
    }

    public Condition view() {
        return new Condition(kind.label(), subject, text, blocking);
    }
}
