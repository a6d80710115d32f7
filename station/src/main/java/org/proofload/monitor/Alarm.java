package org.proofload.monitor;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;

/**
 * Something that the operator must see. It stays until it is both over and acknowledged.
 *
 * @param id that of the log entry that raised it
 * @param active whether its cause still holds
 * @param evidence for an exceeded limit, the readings behind it
 * @param stop what a STOP was for
 */
public record Alarm(
        long id,
        Level level,
        String text,
        Instant time,
        boolean active,
        @Nullable String acknowledgedBy,
        @Nullable Evidence evidence,
        @Internal Stop stop) {

    /** Without the cause of a STOP. */
    public Alarm(
            long id,
            Level level,
            String text,
            Instant time,
            boolean active,
            @Nullable String acknowledgedBy,
            @Nullable Evidence evidence) {
        this(id, level, text, time, active, acknowledgedBy, evidence, Stop.NONE);
    }

    /** The causes of a STOP, the gravest first. */
    @Internal
    public enum Stop {
        /** The structure shed load, gave way or was damaged. */
        DAMAGE,
        /** It stands from before an amendment or an upgrade, and its cause is known only in words. */
        EARLIER,
        /** A criterion was exceeded, or an indicator left its ratio curve. */
        LIMIT,
        OPERATOR,
        /** The next step was too risky, or the plan ended short of its goal. */
        PLAN,
        /** The alarm is no STOP. */
        NONE
    }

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
