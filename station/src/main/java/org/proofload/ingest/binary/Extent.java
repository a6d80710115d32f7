package org.proofload.ingest.binary;

import org.jspecify.annotations.Nullable;

/**
 * Where values of one channel lie: in equal chunks at equal distances.
 *
 * @param count the values in each chunk
 * @param stride the bytes from one value to the next within a chunk
 * @param step the bytes from one chunk to the next
 */
record Extent(StoredType type, boolean bigEndian, long position, long count, long stride, long chunks, long step) {
    static Extent of(StoredType type, boolean bigEndian, long position, long count, long stride) {
        return new Extent(type, bigEndian, position, count, stride, 1, 0);
    }

    long values() {
        return count * chunks;
    }

    long positionOf(long value) {
        return position + value / count * step + value % count * stride;
    }

    /** This and the next as one, so that a file of a million like segments needs no list of them; else null. */
    @Nullable
    Extent joinedWith(Extent next) {
        long distance = chunks == 1 ? next.position - position : step;
        boolean alike =
                type == next.type && bigEndian == next.bigEndian && count == next.count && stride == next.stride;
        return alike && next.position == position + chunks * distance && (next.chunks == 1 || next.step == distance)
                ? new Extent(type, bigEndian, position, count, stride, chunks + next.chunks, distance)
                : null;
    }
}
