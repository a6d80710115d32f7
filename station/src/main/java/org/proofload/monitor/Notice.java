package org.proofload.monitor;

import java.util.List;

/**
 * Something that happened to a link, a message or the station itself.
 *
 * @param subject the source, topic or file concerned
 * @param channels those that it affects, where that is known
 * @param detail text kept in the recording only, such as the start of a malformed message
 */
public record Notice(long arrivalNanos, Kind kind, String subject, String text, List<String> channels, String detail)
        implements Event {

    /** Recordings store the name. */
    public enum Kind {
        /** A message that could not be read, and was skipped. */
        MALFORMED,
        /** A frame that had been received before, and was skipped. */
        DUPLICATE,
        /** The channels are stale from now until they deliver again. */
        LINK_DOWN,
        LINK_UP,
        /** The source says that samples were lost. A hold on these channels starts again. */
        DATA_LOST,
        /** Data was refused because it came faster than the station could take it. */
        OVERLOAD,
        STATION_STARTED,
        DISK_LOW,
        RECORDING_FAILED,
        RECORDING_RESTORED,
        /** For the event log only. */
        INFO,
        /** For the recording only: source data that frames were worked out from. */
        EVIDENCE
    }

    public Notice {
        channels = List.copyOf(channels);
    }

    public Notice(long arrivalNanos, Kind kind, String subject, String text) {
        this(arrivalNanos, kind, subject, text, List.of(), "");
    }
}
