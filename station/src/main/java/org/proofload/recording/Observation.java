package org.proofload.recording;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.Deck;

/**
 * What someone saw on the structure. The monitor hears only its text, as a note, so it cannot change a verdict.
 *
 * @param entry the entry that holds it. Its photo is in the entry before
 * @param number counts from 1; 0 for a plain note or an inspection
 * @param requestId the sender's name for it, by which a second try is known; empty for none
 * @param time of its arrival, by the station's clock
 * @param load the total load that the station showed then, in the plan's unit; null if it was not known
 * @param peak the highest load until then
 * @param channel the sensor that it is about; empty for none
 * @param at its place on the deck, in metres
 * @param waitedSeconds how long it took to reach the station
 */
@Internal
public record Observation(
        long entry,
        Kind kind,
        int number,
        String requestId,
        Instant time,
        String by,
        String text,
        @Nullable Double load,
        double peak,
        String channel,
        Deck.@Nullable Point at,
        long waitedSeconds,
        @Nullable Photo photo) {

    /** After a longer wait, the load may no longer be the one at which it was seen. */
    private static final long LATE_SECONDS = 20;

    /** How it was given. */
    public enum Kind {
        OBSERVATION,
        /** The command {@code note}, which has no place and no photo. */
        NOTE,
        /** The command {@code inspection}, likewise. */
        INSPECTION
    }

    /** What is known of a photo without reading it. */
    public record Photo(String mediaType, int widthPixels, int heightPixels, int bytes, String sha256) {}

    public boolean isLate() {
        return waitedSeconds >= LATE_SECONDS;
    }
}
