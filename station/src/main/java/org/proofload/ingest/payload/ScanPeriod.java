package org.proofload.ingest.payload;

import java.util.ArrayDeque;
import java.util.Deque;
import org.proofload.ingest.support.SourceTimes;

/**
 * Tells from the times of a metric's changes that it is measured only now and then. They then lie whole periods apart,
 * which the rare changes of a quiet sensor that is measured often do not.
 */
final class ScanPeriod {
    private static final long SHORTEST_NANOS = 3 * SourceTimes.SECOND / 2;
    private static final long JITTER_NANOS = SourceTimes.SECOND / 10;
    private static final int TELLING_PAUSES = 3;
    /** Over more, the error of the period adds up, so a pause that does not fit disproves nothing. */
    private static final int MOST_PERIODS_COMPARED = 10;

    private final Deque<Long> pauses = new ArrayDeque<>();
    private long shortestNanos = Long.MAX_VALUE;
    private long changeNanos;
    /** 0 until its changes have shown one. */
    private long periodNanos;

    void changed(long timeNanos) {
        if (changeNanos > 0 && timeNanos > changeNanos) {
            shortestNanos = Math.min(shortestNanos, timeNanos - changeNanos);
            if (shortestNanos >= SHORTEST_NANOS) {
                note(timeNanos - changeNanos);
            } else {
                periodNanos = 0;
            }
        }
        changeNanos = timeNanos;
    }

    private void note(long pauseNanos) {
        pauses.add(pauseNanos);
        if (pauses.size() > TELLING_PAUSES) {
            pauses.remove();
        }
        boolean shown = periodNanos > 0
                ? isWholePeriods(pauseNanos) || pauseNanos / shortestNanos > MOST_PERIODS_COMPARED
                : pauses.size() == TELLING_PAUSES && pauses.stream().allMatch(this::isWholePeriods);
        periodNanos = shown ? shortestNanos : 0;
    }

    private boolean isWholePeriods(long pauseNanos) {
        long rest = pauseNanos % shortestNanos;
        return Math.min(rest, shortestNanos - rest) <= JITTER_NANOS;
    }

    /** When the value that the node held at this time was measured, as far as is known. */
    long lastScanBy(long timeNanos) {
        return periodNanos == 0 || timeNanos < changeNanos
                ? timeNanos
                : timeNanos - (timeNanos - changeNanos) % periodNanos;
    }
}
