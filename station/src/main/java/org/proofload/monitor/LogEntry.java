package org.proofload.monitor;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A line of the event log.
 *
 * @param id counts from 1, the same live and in replay
 * @param time by the station's clock
 * @param testTime by the load's own clock, which the plots use; null before its first sample
 * @param by who gave the command or wrote the note
 */
public record LogEntry(
        long id,
        Instant time,
        @Nullable Instant testTime,
        Kind kind,
        String text,
        @Nullable String by,
        @Nullable String reason) {

    /** What the line is about. */
    public enum Kind {
        /** The verdict changed. */
        VERDICT,
        STEP,
        ALARM,
        /** A fault appeared or cleared. */
        CONDITION,
        /** Data is missing for a stretch. */
        GAP,
        COMMAND,
        /** A command that sets the plan or the station's judgement aside. */
        OVERRIDE,
        NOTE,
        INFO
    }
}
