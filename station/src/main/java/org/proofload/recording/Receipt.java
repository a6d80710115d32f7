package org.proofload.recording;

import java.time.Instant;
import org.proofload.Internal;

/**
 * The chain's hash at an entry that is on disk. Whoever keeps it can later show that nothing up to that entry has been
 * changed. Other programs depend on these names.
 *
 * @param recording the first digits of the first entry's hash, which tell one test from another
 * @param time the entry's, by the station's clock
 * @param steps how many had been assessed
 */
@Internal
public record Receipt(String recording, long entry, String hash, Instant time, Occasion occasion, int steps) {
    /** Why a receipt was given. */
    public enum Occasion {
        /** A station began the recording, or resumed it. */
        START,
        /** A step was assessed, or assessed again. */
        STEP,
        STOP,
        PROVEN,
        /** The test was finished. This hash is the seal. */
        END
    }
}
