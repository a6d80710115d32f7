package org.proofload.sim;

import java.time.Instant;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proofload.sim.Cells.Decimal;

/** Turns the time cells of one pass through a file into seconds since its first row. */
final class Timeline {
    private static final double DAY_SECONDS = 86_400;
    private static final double MAX_GAP_SECONDS = 7 * DAY_SECONDS;

    enum Unit {
        US(1e-6, "us|µs|μs|microseconds?"),
        MS(1e-3, "ms|msec|milliseconds?"),
        S(1, "s|sec|seconds?"),
        MIN(60, "min|minutes?"),
        H(3600, "h|hours?"),
        D(DAY_SECONDS, "days?");

        private final double seconds;
        private final Pattern word;

        Unit(double seconds, String words) {
            this.seconds = seconds;
            this.word = Pattern.compile("(?i)(?<!\\p{L})(" + words + ")(?!\\p{L})");
        }

        static @Nullable Unit namedIn(String caption) {
            for (Unit unit : values()) {
                if (unit.word.matcher(caption).find()) {
                    return unit;
                }
            }
            return null;
        }
    }

    private final @Nullable Unit unit;
    private final Decimal decimal;
    private boolean started;
    private double firstNumber;
    private @Nullable Instant lastDayFirst;
    private @Nullable Instant lastMonthFirst;
    private double seconds;

    Timeline(@Nullable Unit unit, Decimal decimal) {
        this.unit = unit;
        this.decimal = decimal;
    }

    double next(String cell) {
        boolean stamped = lastDayFirst != null || lastMonthFirst != null;
        double now = !stamped && decimal.reads(cell) ? fromNumber(decimal.parse(cell)) : fromStamp(cell, stamped);
        if (started && !(now > seconds && now - seconds <= MAX_GAP_SECONDS)) {
            throw new IllegalArgumentException("the time '" + cell + "' should come after the row before, by a week at"
                    + " most. Sort the rows, or give --interval to ignore their times.");
        }
        started = true;
        seconds = now;
        return now;
    }

    private double fromNumber(double number) {
        if (!started) {
            firstNumber = number;
            // Spreadsheets count days from 1900, and some loggers milliseconds from 1970.
            if (unit == null && (number > 1e11 || (number > 30_000 && number < 60_000))) {
                throw new IllegalArgumentException("the time " + Frame.text(number)
                        + " may not be in seconds. Give --time-unit s, ms, us, min, h or d.");
            }
        }
        return (number - firstNumber) * (unit == null ? 1 : unit.seconds);
    }

    /** Day and month may come in either order: at midnight the right one is that which takes the smaller step. */
    private double fromStamp(String cell, boolean stamped) {
        Instant dayFirst = Cells.stamp(cell, false);
        Instant monthFirst = Cells.stamp(cell, true);
        if ((dayFirst == null && monthFirst == null) || started != stamped) {
            throw new IllegalArgumentException("'" + cell + "' is not a time like those before it. Use seconds or"
                    + " 2026-05-06 10:00:00, and remove any rows that are not readings.");
        }
        double step = Math.min(step(lastDayFirst, dayFirst), step(lastMonthFirst, monthFirst));
        lastDayFirst = dayFirst;
        lastMonthFirst = monthFirst;
        return started ? seconds + step : 0;
    }

    private static double step(@Nullable Instant from, @Nullable Instant to) {
        if (from == null || to == null) {
            return Double.POSITIVE_INFINITY;
        }
        double step = Frame.secondsBetween(from, to);
        boolean pastMidnight = to.getEpochSecond() < DAY_SECONDS && step < -0.9 * DAY_SECONDS;
        return pastMidnight ? step + DAY_SECONDS : step < 0 ? Double.POSITIVE_INFINITY : step;
    }
}
