package org.proofload.ingest.binary;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NoSuchElementException;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;

/** The values in a queue of extents, which are found as they are needed. */
final class StoredValues implements ChannelValues {
    /** Read ahead, so that channels that lie far apart do not turn a page for each value. */
    private static final int BLOCK = 128;

    private final FileBytes bytes;
    private final DoubleUnaryOperator scale;
    private final Predicate<StoredValues> findMore;
    private final Deque<Extent> extents = new ArrayDeque<>();
    private final long[] block = new long[BLOCK];
    private long takenOfFirst;
    private long added;
    private int filled;
    private int next;

    /** @param findMore looks further into the file, adding what it finds; false if there is no further to look */
    StoredValues(FileBytes bytes, DoubleUnaryOperator scale, Predicate<StoredValues> findMore) {
        this.bytes = bytes;
        this.scale = scale;
        this.findMore = findMore;
    }

    void add(Extent extent) {
        if (extent.values() > 0) {
            added += extent.values();
            Extent joined = extents.isEmpty() ? null : extents.getLast().joinedWith(extent);
            if (joined != null) {
                extents.removeLast();
            }
            extents.add(joined == null ? extent : joined);
        }
    }

    /** The values that have been found so far. */
    long added() {
        return added;
    }

    int waitingExtents() {
        return extents.size();
    }

    @Override
    public boolean hasNext() {
        if (next < filled) {
            return true;
        }
        while (extents.isEmpty()) {
            if (!findMore.test(this)) {
                return false;
            }
        }
        Extent extent = extents.element();
        int count = (int) Math.min(BLOCK, extent.values() - takenOfFirst);
        for (int i = 0; i < count; i++) {
            block[i] = extent.type().read(bytes, extent.positionOf(takenOfFirst + i), extent.bigEndian());
        }
        next = 0;
        filled = count;
        takenOfFirst += count;
        bytes.usedTo(extent.positionOf(takenOfFirst - 1) + extent.type().size);
        if (takenOfFirst == extent.values()) {
            extents.remove();
            takenOfFirst = 0;
        }
        return true;
    }

    @Override
    public double next() {
        double value = scale.applyAsDouble(Double.longBitsToDouble(take()));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    @Override
    public long nextNanos() {
        return take();
    }

    private long take() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return block[next++];
    }
}
