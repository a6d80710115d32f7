package org.proofload.monitor;

import java.util.Locale;

/**
 * A named fault of a sensor, a link or the station.
 *
 * @param name the kind's label, such as "out-of-range"
 * @param subject the channel, stream or source
 * @param blocking whether it rules out CONTINUE
 */
public record Condition(String name, String subject, String text, boolean blocking) {
    enum Kind {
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
        RECORDING_FAILING;

        private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

        Condition on(String subject, String text, boolean blocking) {
            return new Condition(label, subject, text, blocking);
        }

        boolean names(Condition condition) {
            return label.equals(condition.name);
        }
    }

    Condition advisory() {
        return new Condition(name, subject, text, false);
    }

    String key() {
        return name + " " + subject;
    }
}
