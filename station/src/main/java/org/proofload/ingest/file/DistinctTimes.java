package org.proofload.ingest.file;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;

/** Rows of which no two in a row have one time. Those that share a stamp are spaced by the plan's interval. */
final class DistinctTimes implements RowCursor {
    /** Stamps may lack their seconds. One that stands for longer, with the same readings, is of a device that has stopped. */
    private static final long COARSEST_STAMP_NANOS = 60 * Stamps.SECOND;

    private final RowCursor rows;
    private final @Nullable Duration interval;
    private final String place;
    private @Nullable TimedRow before;
    private long stampBefore;

    /** @param place stands before a row's position in a message, as "log.csv, line" does */
    DistinctTimes(RowCursor rows, @Nullable Duration interval, String place) {
        this.rows = rows;
        this.interval = interval;
        this.place = place;
    }

    @Override
    public @Nullable TimedRow next(Omissions omissions) {
        for (TimedRow row = rows.next(omissions); row != null; row = rows.next(omissions)) {
            TimedRow earlier = before;
            long stamp = row.nanos();
            if (earlier == null || stamp != stampBefore || sharesNoChannel(earlier, row)) {
                before = row;
            } else if (interval != null
                    && (earlier.nanos() - stamp < COARSEST_STAMP_NANOS
                            || !Arrays.equals(earlier.values(), row.values()))) {
                before = new TimedRow(row.position(), earlier.nanos() + interval.toNanos(), row.values(), row.empty());
            } else if (Arrays.equals(earlier.values(), row.values())) {
                omissions.repeated(row.position());
                continue;
            } else {
                omissions.unreadable(
                        row.position(),
                        InputException.in(
                                place + " " + row.position(),
                                "it has the time of the one before, but other readings",
                                "Save the times with all their digits, or give the rows' 'interval' in the plan"));
                continue;
            }
            stampBefore = stamp;
            return before;
        }
        return null;
    }

    /** Some loggers give each channel a row of its own. */
    private static boolean sharesNoChannel(TimedRow one, TimedRow other) {
        return IntStream.range(0, one.values().length).noneMatch(i -> one.has(i) && other.has(i));
    }

    @Override
    public List<String> channels() {
        return rows.channels();
    }

    @Override
    public boolean dated() {
        return rows.dated();
    }

    @Override
    public String account() {
        return rows.account();
    }
}
