package org.proofload.replay;

import java.nio.ByteBuffer;
import org.proofload.plan.Plan;
import org.proofload.web.Extremes;
import org.proofload.web.Points;
import org.proofload.web.Trace;

/**
 * One channel's points in the order in which the station learnt of them. A trace is wound on to a count and not to a
 * time, so a reading that came late is not shown before it came.
 */
final class Tape {
    private static final int CHUNK_POINTS = 256;
    private static final int POINT_BYTES = Long.BYTES + Float.BYTES;

    private final Index index;
    private final Plan plan;
    private final int channel;
    private final Extremes open = new Extremes();
    private Points waiting = new Points();
    private int stored;
    private Trace trace;
    private int wound;

    Tape(Index index, Plan plan, int channel) {
        this.index = index;
        this.plan = plan;
        this.channel = channel;
        trace = Trace.of(plan, channel);
    }

    void add(long nanos, double value) {
        open.add(nanos, Points.narrowed(value), waiting);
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
        index.insert("INSERT INTO points VALUES (?, ?)", key(stored), chunk.array());
        waiting = new Points();
    }

    /** Brings the trace to its first so many points. False if a clock was set back on the way, which moves it. */
    boolean windTo(int count) {
        if (count < wound) {
            trace = Trace.of(plan, channel);
            wound = 0;
        }
        boolean inOrder = true;
        while (wound < count) {
            inOrder &= index.select(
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

    Points between(long fromNanos, long toNanos) {
        return trace.between(fromNanos, toNanos);
    }

    /** A chunk is filed under its channel and the count at its end. */
    private long key(int count) {
        return ((long) channel << Integer.SIZE) | count;
    }
}
