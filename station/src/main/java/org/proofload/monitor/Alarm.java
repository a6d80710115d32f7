package org.proofload.monitor;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something that the operator must see. It stays until it is both over and acknowledged.
 *
 * @param id that of the log entry that raised it
 * @param active whether its cause still holds
 * @param evidence for an exceeded limit, the readings behind it
 */
public record Alarm(
        long id,
        Level level,
        String text,
        Instant time,
        boolean active,
        @Nullable String acknowledgedBy,
        @Nullable Evidence evidence) {

    /** In falling order of urgency. */
    public enum Level {
        STOP,
        /** A supervisor asks for a stop. */
        REQUEST,
        /** A fault that rules out CONTINUE. */
        FAULT,
        /** A criterion has passed its warning level. */
        WARNING
    }

    /** The first, worst and latest value beyond a limit, and the stretch of test time that held them. */
    public record Evidence(String channel, Instant from, Instant to, double first, double worst, double latest) {}
}
