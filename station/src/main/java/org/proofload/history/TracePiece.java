package org.proofload.history;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one channel's trace gained from one checkpoint to the next.
 *
 * @param shiftNanos how far a clock that was set back moved all that came before
 * @param afresh whether it replaces all that came before, as after an amendment
 */
public record TracePiece(TracePoints points, long shiftNanos, boolean afresh) {
    /** Thins the points, which takes time. */
    public byte[] pack(int most) {
        byte[] thin = points.thinned(most).pack();
        return ByteBuffer.allocate(1 + Long.BYTES + thin.length)
                .put((byte) (afresh ? 1 : 0))
                .putLong(shiftNanos)
                .put(thin)
                .array();
    }

    public static TracePiece unpack(byte[] packed) {
        ByteBuffer bytes = ByteBuffer.wrap(packed);
        boolean afresh = bytes.get() == 1;
        long shiftNanos = bytes.getLong();
        return new TracePiece(TracePoints.unpack(bytes), shiftNanos, afresh);
    }

    /** The trace that these pieces make, in a bounded number of points. A piece that is null is a gap. */
    public static TracePoints join(List<@Nullable TracePiece> pieces, int most) {
        TracePoints trace = new TracePoints();
        for (TracePiece piece : pieces) {
            if (piece == null) {
                trace.add(trace.size() == 0 ? 0 : trace.nanos(trace.size() - 1) + 1, Float.NaN);
                continue;
            }
            trace = piece.afresh ? new TracePoints() : trace;
            if (piece.shiftNanos != 0) {
                trace.shift(piece.shiftNanos);
            }
            trace.addAll(piece.points);
            if (trace.size() > 8 * most) {
                trace = trace.thinned(most);
            }
        }
        return trace.thinned(most);
    }
}
