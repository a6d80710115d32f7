package org.proofload.replay.internal;

import java.nio.ByteBuffer;
import org.proofload.history.ChannelTrace;
import org.proofload.history.IntervalExtremes;
import org.proofload.history.TracePoints;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;

/**
 * One channel's points in the order in which the station learnt of them. A trace is wound on to a count and not to a
 * time, so a reading that came late is not shown before it came.
 */
final class StoredTrace {
    private static final int CHUNK_POINTS = 256;
    private static final int POINT_BYTES = Long.BYTES + Float.BYTES;

    private final ScratchDatabase database;
    private final int number;
    private final Plan plan;
    private final ChannelId channel;
    private final IntervalExtremes open = new IntervalExtremes();
    private TracePoints waiting = new TracePoints();
    private int stored;
    private ChannelTrace trace;
    private int wound;

    /** @param number tells it from every other trace in the database */
    StoredTrace(ScratchDatabase database, int number, Plan plan, ChannelId channel) {
        this.number = number;
        this.database = database;
        this.plan = plan;
        this.channel = channel;
        trace = ChannelTrace.of(plan, channel);
    }

    void add(long nanos, double value) {
        open.add(nanos, TracePoints.narrowed(value), waiting);
        if (waiting.size() >= CHUNK_POINTS) {
            store();
        }
    }

    /** The number of points that stand for every reading so far. */
    int cut() {
        open.moveTo(waiting);
        return stored + waiting.size();
    }

    void store() {
        if (waiting.size() == 0) {
            return;
        }
        ByteBuffer chunk = ByteBuffer.allocate(POINT_BYTES * waiting.size());
        for (int i = 0; i < waiting.size(); i++) {
            chunk.putLong(waiting.nanos(i)).putFloat(waiting.value(i));
        }
        stored += waiting.size();
        database.insert("INSERT INTO points VALUES (?, ?)", key(stored), chunk.array());
        waiting = new TracePoints();
    }

    /** Brings the trace to its first so many points. False if a clock was set back on the way, which moves it. */
    boolean windTo(int count) {
        if (count < wound) {
            trace = ChannelTrace.of(plan, channel);
            wound = 0;
        }
        boolean inOrder = true;
        while (wound < count) {
            inOrder &= database.select(
                            "SELECT id, body FROM points WHERE id > ? ORDER BY id LIMIT 1",
                            row -> play((int) row.getLong(1), ByteBuffer.wrap(row.getBytes(2)), count),
                            key(wound))
                    .get(0);
        }
        return inOrder;
    }

    private boolean play(int end, ByteBuffer chunk, int count) {
        chunk.position(chunk.limit() - (end - wound) * POINT_BYTES);
        boolean inOrder = true;
        for (; wound < Math.min(end, count); wound++) {
            inOrder &= trace.add(chunk.getLong(), chunk.getFloat());
        }
        return inOrder;
    }

    TracePoints between(long fromNanos, long toNanos) {
        return trace.between(fromNanos, toNanos);
    }

    /** A chunk is filed under its trace and the count at its end. */
    private long key(int count) {
        return ((long) number << Integer.SIZE) | count;
    }
}
