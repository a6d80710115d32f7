package org.proofload.report.chapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.proofload.monitor.Nanos;

/** What became of one channel over the test, in fixed memory: its extremes, its gaps and its trace. */
final class ChannelStatistics {
    private static final int MOST_GAPS = 20;
    /** Jitter below this is no gap, however fast the channel. */
    private static final long SHORTEST_GAP_NANOS = Nanos.SECOND;
    /** How much earlier than the last a channel may end, as frames are not sent in step. */
    private static final long END_SLACK_NANOS = 5 * Nanos.SECOND;

    /** A stretch without a valid reading. */
    record Gap(long fromNanos, long toNanos) {
        long nanos() {
            return toNanos - fromNanos;
        }
    }

    final String name;
    final String unit;
    final MinMaxTrace trace;
    /** Of the valid readings. */
    final DoubleSummaryStatistics readings = new DoubleSummaryStatistics();

    private final long allowedPauseNanos;
    private final Queue<Gap> longest = new PriorityQueue<>(Comparator.comparingLong(Gap::nanos));
    private final long[] intervals = new long[5];
    private final BreakCuts breaks;
    private boolean awaited;
    private long samples;
    private long sampleNanos;
    private long validNanos = -1;
    private long gaps;
    private long gapNanos;

    /** @param allowedPauseNanos what the plan allows this channel, or 0 */
    ChannelStatistics(String name, String unit, int slices, long allowedPauseNanos) {
        this(name, unit, slices, allowedPauseNanos, BreakCuts.NONE);
    }

    /** @param breaks which are no gaps, and are cut out of the trace */
    ChannelStatistics(String name, String unit, int slices, long allowedPauseNanos, BreakCuts breaks) {
        this.breaks = breaks;
        this.name = name;
        this.unit = unit;
        this.trace = new MinMaxTrace(slices);
        this.allowedPauseNanos = allowedPauseNanos;
    }

    /** For a sensor that an amendment added: what it sent before then is not missing. */
    void beginsWithItsFirstReading() {
        awaited = true;
    }

    /** Takes a reading, or NaN for a missing one, and says whether it ends a gap. */
    boolean add(long timeNanos, double value) {
        if (Double.isNaN(value) && ((awaited && samples == 0) || breaks.touch(timeNanos, timeNanos))) {
            return false;
        }
        if (samples == 0) {
            validNanos = timeNanos;
        } else {
            intervals[(int) ((samples - 1) % intervals.length)] = timeNanos - sampleNanos;
        }
        samples++;
        sampleNanos = timeNanos;
        if (Double.isNaN(value)) {
            return false;
        }
        boolean afterGap = noteGap(timeNanos, SHORTEST_GAP_NANOS);
        validNanos = timeNanos;
        readings.accept(value);
        trace.add(breaks.at(timeNanos), value, afterGap);
        return afterGap;
    }

    /** A channel that fell silent before the others has a last gap. Says whether it has. */
    boolean end(long timeNanos) {
        return samples > 0 && noteGap(timeNanos, END_SLACK_NANOS);
    }

    private boolean noteGap(long timeNanos, long shortestNanos) {
        long pause = breaks.silence(validNanos, timeNanos);
        long least = pause < timeNanos - validNanos ? END_SLACK_NANOS : shortestNanos;
        if (pause <= Math.max(least, allowedPauseNanos)
                || (allowedPauseNanos == 0 && pause <= 3 * usualIntervalNanos())) {
            return false;
        }
        gaps++;
        gapNanos += pause;
        longest.add(new Gap(validNanos, validNanos + pause));
        if (longest.size() > MOST_GAPS) {
            longest.remove();
        }
        return true;
    }

    /** The median of the last few, which follows a change of rate and ignores a lone pause. */
    private long usualIntervalNanos() {
        long[] recent = Arrays.copyOf(intervals, (int) Math.min(samples - 1, intervals.length));
        Arrays.sort(recent);
        return recent.length == 0 ? 0 : recent[(recent.length - 1) / 2];
    }

    /** The largest reading, whatever its sign. */
    double size() {
        return hasReadings() ? Math.max(readings.getMax(), -readings.getMin()) : 0;
    }

    boolean hasReadings() {
        return readings.getCount() > 0;
    }

    /** Samples that were empty, out of range or lone spikes. */
    long invalid() {
        return samples - readings.getCount();
    }

    long gapCount() {
        return gaps;
    }

    long gapNanos() {
        return gapNanos;
    }

    /** In order of time. */
    List<Gap> longestGaps() {
        List<Gap> kept = new ArrayList<>(longest);
        kept.sort(Comparator.comparingLong(Gap::fromNanos));
        return kept;
    }
}
