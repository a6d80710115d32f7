package org.proofload.ingest.support;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Frame;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;

/** Sources' times as nanoseconds since 1970. Each method throws IllegalArgumentException with a cause. */
public final class SourceTimes {
    public static final long SECOND = 1_000_000_000L;

    private static final Pattern ISO = Pattern.compile(
            "(\\d{4})-(\\d\\d)-(\\d\\d)[T ](\\d\\d):(\\d\\d):(\\d\\d)(?:[.,](\\d{1,9})\\d{0,9})? ?(Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);
    /** The start of 2000. A count that gives less is in another unit, or from a clock that was never set. */
    private static final BigDecimal EARLIEST_COUNT = BigDecimal.valueOf(946_684_800 * SECOND);

    private SourceTimes() {}

    /**
     * An ISO 8601 time, in nanoseconds from 1970.
     *
     * @param nearNanos decides between the two meanings of a local time in the hour that summer time repeats
     */
    public static long iso(String text, @Nullable ZoneId zone, long nearNanos) {
        Matcher parts = ISO.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "its time " + Spelling.quote(text) + " is not like 2026-05-06T10:00:00.000Z");
        }
        try {
            String fraction = Objects.requireNonNullElse(parts.group(7), "");
            LocalDateTime local = LocalDateTime.of(
                    Integer.parseInt(parts.group(1)),
                    Integer.parseInt(parts.group(2)),
                    Integer.parseInt(parts.group(3)),
                    Integer.parseInt(parts.group(4)),
                    Integer.parseInt(parts.group(5)),
                    Integer.parseInt(parts.group(6)),
                    Integer.parseInt((fraction + "000000000").substring(0, 9)));
            String offset = parts.group(8);
            if (offset == null) {
                return nanos(local.toInstant(offset(local, zone, nearNanos)));
            }
            return nanos(
                    local.toInstant(Character.isLetter(offset.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(offset)));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("there is no time " + Spelling.quote(text), e);
        }
    }

    private static ZoneOffset offset(LocalDateTime local, @Nullable ZoneId zone, long nearNanos) {
        if (zone == null) {
            throw new IllegalArgumentException(
                    "its time " + local + " has no zone. End it in Z or an offset, or give the source a 'zone:'");
        }
        return zone.getRules().getValidOffsets(local).stream()
                .min(Comparator.comparingLong(offset -> Math.abs(local.toEpochSecond(offset) - nearNanos / SECOND)))
                .orElseThrow(() -> new IllegalArgumentException("there is no time " + local + " in " + zone
                        + ". If the logger ignores summer time, give its offset as the 'zone:'"));
    }

    public static long nanos(Instant time) {
        if (time.getEpochSecond() < 0 || time.getEpochSecond() >= Frame.LATEST_NANOS / SECOND) {
            throw new IllegalArgumentException("its time " + time + " is not between 1970 and 2200");
        }
        return time.getEpochSecond() * SECOND + time.getNano();
    }

    /** A count of some unit since 1970. */
    public static long count(BigDecimal count, Unit unit) {
        BigDecimal nanos = count.multiply(BigDecimal.valueOf(Math.round(unit.inSi() * SECOND)));
        if (nanos.compareTo(EARLIEST_COUNT) < 0 || nanos.compareTo(BigDecimal.valueOf(Frame.LATEST_NANOS)) > 0) {
            throw new IllegalArgumentException("its time of " + ForeignText.line(count.toString(), 30) + " " + unit
                    + " since 1970 is not between 2000 and 2200. Check the unit, and set the logger's clock");
        }
        return nanos.longValue();
    }

    /** The times of evenly spaced samples. */
    public static long[] spaced(long firstNanos, double intervalSeconds, int count) {
        if (count > 1 && !(intervalSeconds > 0)) {
            throw new IllegalArgumentException("it has several values for a channel, but no interval above zero");
        }
        if (firstNanos + (count - 1) * intervalSeconds * SECOND > (double) Frame.LATEST_NANOS) {
            throw new IllegalArgumentException("its interval takes it past the year 2200");
        }
        long[] times = new long[count];
        for (int i = 0; i < count; i++) {
            times[i] = firstNanos + Math.round(i * intervalSeconds * SECOND);
        }
        return times;
    }
}
