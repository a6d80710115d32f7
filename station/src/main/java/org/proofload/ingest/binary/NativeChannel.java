package org.proofload.ingest.binary;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One channel of a logger's own file.
 *
 * @param group empty in a format without groups
 * @param unit as the file spells it; empty if it states none
 * @param count its values when the file was opened
 * @param refusal why its values cannot be used, to follow its name; null if they can
 */
public record NativeChannel(
        String group,
        String name,
        String unit,
        Content content,
        long count,
        Timing timing,
        @Nullable String refusal) {

    /** What the values are. */
    public enum Content {
        NUMBERS,
        UTC_TIMES,
        /** Times on the logger's clock, in a zone that the file does not state. */
        LOCAL_TIMES
    }

    /**
     * What the file says of when the values were taken.
     *
     * @param start the moment at which its times read zero; null if it gives no date
     * @param local whether the start is on the logger's clock, and only written as if that kept UTC
     * @param firstSeconds the time of the first value
     * @param intervalSeconds 0 if the file gives none
     * @param timeChannel the index of the channel that holds the times, or −1 if the file names none
     */
    public record Timing(
            @Nullable Instant start, boolean local, double firstSeconds, double intervalSeconds, int timeChannel) {
        static final Timing UNKNOWN = by(-1);

        static Timing by(int timeChannel) {
            return new Timing(null, false, 0, 0, timeChannel);
        }
    }
}
