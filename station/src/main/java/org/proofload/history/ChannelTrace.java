package org.proofload.history;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;

/** One channel over the whole test, in a bounded number of points. The latest are the finest. */
public final class ChannelTrace {
    /** Shared among the channels, at 12 bytes each. */
    private static final int MOST_POINTS = 1 << 22;

    private static final int MOST_POINTS_A_TRACE = 1 << 14;
    private static final long LEAST_GAP_NANOS = Duration.ofSeconds(1).toNanos();
    private static final int INTERVALS_IN_A_GAP = 3;
    private static final long NONE = Long.MIN_VALUE;

    /** What a trace needs of its past in order to tell a gap. */
    record Pace(long latestNanos, long intervalNanos) {}

    private final int capacity;
    private final long staleAfterNanos;
    private final IntervalExtremes open = new IntervalExtremes();
    private TracePoints points = new TracePoints();
    private long latestNanos = NONE;
    private long intervalNanos;
    private long shiftNanos;

    private ChannelTrace(int capacity, @Nullable Duration staleAfter) {
        this.capacity = capacity;
        // Points that come thinned may be two intervals apart without a gap.
        this.staleAfterNanos =
                staleAfter == null ? 0 : Math.max(staleAfter.toNanos(), 2L << IntervalExtremes.FINEST_BITS);
    }

    public static ChannelTrace of(Plan plan, ChannelId channel) {
        if (channel.isTotalLoad()) {
            Channel cell = plan.channels().get(plan.load().cells().get(0).channel());
            return new ChannelTrace(MOST_POINTS_A_TRACE, staleAfter(cell));
        }
        return new ChannelTrace(share(plan), staleAfter(channel.channel(plan)));
    }

    /** How many points each of a plan's channels may keep. */
    public static int share(Plan plan) {
        return Math.min(
                MOST_POINTS_A_TRACE,
                Integer.highestOneBit(MOST_POINTS / (plan.channels().all().size() + 1)));
    }

    /** One for each of the plan's channel ids. */
    static ChannelTrace[] all(Plan plan) {
        return ChannelId.all(plan).stream().map(id -> of(plan, id)).toArray(ChannelTrace[]::new);
    }

    /** The time between typed values is no gap. */
    private static @Nullable Duration staleAfter(Channel channel) {
        return channel.manual() ? Duration.ofNanos(Long.MAX_VALUE) : channel.staleAfter();
    }

    /** Returns false if time went back. What came before is then moved to end just ahead of this reading. */
    public boolean add(long nanos, float value) {
        boolean inOrder = nanos >= latestNanos;
        if (!inOrder) {
            open.moveTo(points);
            points.add(latestNanos + 1, Float.NaN);
            points.shift(nanos - latestNanos - 2);
            shiftNanos += nanos - latestNanos - 2;
        } else if (latestNanos != NONE && isGap(nanos - latestNanos)) {
            open.add(latestNanos + 1, Float.NaN, points);
        }
        latestNanos = nanos;
        open.add(nanos, value, points);
        // Short of the capacity by more than one reading can add, so that the arrays never grow past it.
        if (points.size() > capacity - 16) {
            thinThePast();
        }
        return inOrder;
    }

    /** The same for readings whose times rise. Those within one interval are too close for a gap, and add no point. */
    boolean add(long[] nanos, double[] values, int count) {
        boolean inOrder = true;
        for (int i = 0; i < count; ) {
            inOrder &= add(nanos[i], TracePoints.narrowed(values[i]));
            int end = open.addWithin(nanos, values, i + 1, count);
            long usual = intervalNanos;
            for (i++; i < end; i++) {
                long silence = nanos[i] - nanos[i - 1];
                if (silence != usual) {
                    usual = usualAfter(silence, usual);
                }
            }
            intervalNanos = staleAfterNanos > 0 ? intervalNanos : usual;
            latestNanos = nanos[end - 1];
        }
        return inOrder;
    }

    /** A copy of the points from one time up to another, which is left out. */
    public TracePoints between(long fromNanos, long toNanos) {
        TracePoints copy = points.slice(points.indexOf(fromNanos), points.size());
        open.copyTo(copy);
        return copy.slice(copy.indexOf(fromNanos), copy.indexOf(Math.max(fromNanos, toNanos)));
    }

    /** The same for a trace that goes on from these earlier points. */
    TracePoints between(TracePoints earlier, long fromNanos, long toNanos) {
        TracePoints copy = earlier.slice(0, earlier.size());
        copy.shift(shiftNanos);
        copy = copy.slice(copy.indexOf(fromNanos), copy.indexOf(Math.max(fromNanos, toNanos)));
        copy.addAll(between(fromNanos, toNanos));
        return copy;
    }

    /** Hands over the points so far, and goes on without them. */
    TracePiece cut(boolean afresh) {
        open.moveTo(points);
        TracePiece piece = new TracePiece(points, shiftNanos, afresh);
        points = new TracePoints();
        shiftNanos = 0;
        return piece;
    }

    Pace pace() {
        return new Pace(latestNanos, intervalNanos);
    }

    void goOnAt(Pace pace) {
        latestNanos = pace.latestNanos;
        intervalNanos = pace.intervalNanos;
    }

    private boolean isGap(long silenceNanos) {
        if (staleAfterNanos > 0) {
            return silenceNanos > staleAfterNanos;
        }
        long usual = intervalNanos;
        boolean gap = usual > 0 && silenceNanos > LEAST_GAP_NANOS && silenceNanos / INTERVALS_IN_A_GAP > usual;
        // A logger that has slowed down for good stops making gaps after a few readings.
        intervalNanos = gap ? Math.max(2 * usual, LEAST_GAP_NANOS / 2) : usualAfter(silenceNanos, usual);
        return gap;
    }

    private static long usualAfter(long silenceNanos, long usualNanos) {
        return Math.max(silenceNanos, usualNanos - usualNanos / 8);
    }

    private void thinThePast() {
        int recent = points.size() - capacity / 4;
        TracePoints kept = new TracePoints();
        kept.addAll(points.slice(0, recent).thinned(capacity / 2));
        kept.addAll(points.slice(recent, points.size()));
        points = kept;
    }
}
