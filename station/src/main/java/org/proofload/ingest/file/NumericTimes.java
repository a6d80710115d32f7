package org.proofload.ingest.file;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Frame;
import org.proofload.plan.Unit;

/** Times that a file gives as numbers: a running time, a count since 1970 or 1904, or a spreadsheet's dates. */
final class NumericTimes {
    static final Unit SECONDS = Unit.of("s");
    private static final Unit DAYS = Unit.of("d");

    /** A count from 1970 that reaches 1990 is no running time. */
    private static final double EARLIEST_DATE_SECONDS = 631_152_000;
    /** LabVIEW counts from 1904. Its 2000 is 2066 in a count from 1970. */
    private static final double EARLIEST_LABVIEW_SECONDS = 3_029_529_600.0;

    private static final long SECONDS_FROM_1904_TO_1970 = 2_082_844_800L;

    private final Unit unit;
    private final ZonedTimes zoned;
    private final boolean spreadsheet;
    private final boolean dated;
    private final long originNanos;
    private String remark = "";

    /**
     * @param step from the first number to the next; NaN if more rows have yet to be written
     * @param startNanos the moment at which the numbers read zero, if the file gives one
     */
    NumericTimes(double first, double step, @Nullable Unit stated, @Nullable Long startNanos, ZonedTimes zoned)
            throws Stamps.Unreadable {
        this.zoned = zoned;
        unit = stated == null ? guess(first, step) : stated;
        spreadsheet = unit.equals(DAYS) && isSpreadsheetDate(first);
        dated = spreadsheet || startNanos != null || first * unit.inSi() >= EARLIEST_DATE_SECONDS;
        boolean since1904 = !spreadsheet && startNanos == null && first * unit.inSi() >= EARLIEST_LABVIEW_SECONDS;
        if (since1904) {
            remark = "; the times are read as LabVIEW's count from 1904, as from 1970 they would lie far in the future";
        }
        originNanos = since1904 ? -SECONDS_FROM_1904_TO_1970 * Stamps.SECOND : startNanos == null ? 0 : startNanos;
    }

    boolean dated() {
        return dated;
    }

    /** What was assumed, for the user. */
    String remark() {
        return remark;
    }

    long nanos(double value) throws Stamps.Unreadable {
        if (!spreadsheet) {
            return originNanos + nanos(value, unit);
        }
        long millis = Math.round(nanos(value - Stamps.SPREADSHEET_DAY_OF_1970, DAYS) / 1e6);
        return zoned.local(millis * 1_000_000);
    }

    private static boolean isSpreadsheetDate(double days) {
        return days > 32_874 && days < 73_051; // 1990 to 2100
    }

    /** Counts from 1970 in s, ms, µs and ns differ a thousandfold, so their size tells them apart. */
    private Unit guess(double value, double step) throws Stamps.Unreadable {
        if (isSpreadsheetDate(value) && !(step >= 0.05)) {
            if (!(step < 0.0005)) {
                throw new Stamps.Unreadable(
                        "'" + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                                + "' could be seconds or a spreadsheet's date",
                        "Add 'timeUnit: s' or 'timeUnit: d' under 'import' in the plan");
            }
            remark = "; the times are read as a spreadsheet's dates";
            return DAYS;
        }
        Unit guessed = Stream.of("ns", "µs", "ms")
                .map(Unit::of)
                .filter(each -> value * each.inSi() >= EARLIEST_DATE_SECONDS)
                .findFirst()
                .orElse(SECONDS);
        remark = "; the times state no unit and are read as " + guessed;
        return guessed;
    }

    static long nanos(double value, Unit unit) throws Stamps.Unreadable {
        long each = Math.round(unit.inSi() * Stamps.SECOND);
        double nanos = value * each;
        if (!(nanos > -1e18 && nanos < (double) Frame.LATEST_NANOS)) {
            throw new Stamps.Unreadable("the time is out of range", "Correct it, or the 'timeUnit' under 'import'");
        }
        // Beyond 104 days a double no longer holds every nanosecond.
        return Math.abs(nanos) < 0x1p53
                ? Math.round(nanos)
                : BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(each)).longValue();
    }
}
