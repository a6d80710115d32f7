package org.proofload.monitor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A signal's recent past in slots of equal width, so that streams which arrive apart can be compared in time. */
final class Slots implements Sink {
    private static final int KEPT = 2048;

    /** The readings of a stretch of time. */
    static final class Slot {
        long from;
        long to;
        double sum;
        long count;
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;

        Slot(long from) {
            this.from = from;
            this.to = from;
        }

        void add(long timeNanos, double value) {
            to = timeNanos;
            sum += value;
            count++;
            min = Math.min(min, value);
            max = Math.max(max, value);
        }

        double mean() {
            return sum / (double) count;
        }

        long middle() {
            return from + (to - from) / 2;
        }

        boolean overlaps(long fromNanos, long toNanos) {
            return to >= fromNanos && from <= toNanos;
        }
    }

    private final long widthNanos;
    private final List<Slot> slots = new ArrayList<>();
    private @Nullable Slot open;
    private long openUntil;

    Slots(long widthNanos) {
        this.widthNanos = widthNanos;
    }

    @Override
    public void accept(long timeNanos, double value) {
        if (Double.isNaN(value)) {
            return;
        }
        if (open == null || timeNanos >= openUntil) {
            if (slots.size() >= KEPT + KEPT / 4) {
                slots.subList(0, KEPT / 4).clear();
            }
            open = new Slot(timeNanos);
            openUntil = (timeNanos / widthNanos + 1) * widthNanos;
            slots.add(open);
        }
        open.add(timeNanos, value);
    }

    @Override
    public void rewind(long timeNanos) {
        slots.clear();
        open = null;
    }

    void forget(long fromNanos, long toNanos) {
        slots.removeIf(slot -> slot.overlaps(fromNanos, toNanos));
        open = null;
    }

    /** The first slot that begins after a time. */
    @Nullable
    Slot after(long timeNanos) {
        int index = firstAfter(timeNanos);
        return index < slots.size() ? slots.get(index) : null;
    }

    /** The slots that end within a stretch, as one; null if there are none. */
    @Nullable
    Slot within(long fromNanos, long toNanos) {
        Slot all = null;
        for (int i = Math.max(0, firstAfter(fromNanos) - 1); i < slots.size() && slots.get(i).to <= toNanos; i++) {
            Slot slot = slots.get(i);
            if (slot.to >= fromNanos) {
                all = all == null ? new Slot(slot.from) : all;
                all.to = slot.to;
                all.sum += slot.sum;
                all.count += slot.count;
                all.min = Math.min(all.min, slot.min);
                all.max = Math.max(all.max, slot.max);
            }
        }
        return all;
    }

    /** The signal at a time, interpolated between the slots' means; NaN inside a gap. */
    double at(long timeNanos, long maxGapNanos) {
        int next = firstAfter(timeNanos);
        if (next > 0 && slots.get(next - 1).middle() > timeNanos) {
            next--;
        }
        Slot before = next > 0 ? slots.get(next - 1) : null;
        Slot after = next < slots.size() ? slots.get(next) : null;
        if (before != null && after != null && after.from - before.to <= maxGapNanos) {
            double part = (double) (timeNanos - before.middle()) / (double) (after.middle() - before.middle());
            return before.mean() + part * (after.mean() - before.mean());
        }
        if (before != null && before.to >= timeNanos) {
            return before.mean();
        }
        return after != null && after.from <= timeNanos ? after.mean() : Double.NaN;
    }

    private int firstAfter(long timeNanos) {
        int low = 0;
        int high = slots.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (slots.get(middle).from > timeNanos) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
