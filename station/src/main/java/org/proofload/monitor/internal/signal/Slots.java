package org.proofload.monitor.internal.signal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.state.Bulky;

/** A signal's recent past in slots of equal width, so that streams which arrive apart can be compared in time. */
public final class Slots implements Bulky {

    private final long widthNanos;
    private transient List<Slot> slots = new ArrayList<>();
    private long openUntil = Nanos.NEVER;
    /** The last slot, kept at hand for each reading; null until it is needed. */
    private transient @Nullable Slot open;

    /** Ends the present slot, so that the next reading has one of its own. */
    void cut() {
        openUntil = Nanos.NEVER;
    }

    Slots(long widthNanos) {
        this.widthNanos = widthNanos;
    }

    void add(long timeNanos, double value) {
        if (Double.isNaN(value)) {
            return;
        }
        if (timeNanos >= openUntil) {
            if (slots.size() >= Bounds.RECENT_SLOTS + Bounds.RECENT_SLOTS / 4) {
                slots.subList(0, Bounds.RECENT_SLOTS / 4).clear();
            }
            openUntil = (timeNanos / widthNanos + 1) * widthNanos;
            open = new Slot(timeNanos);
            slots.add(open);
        }
        open().add(timeNanos, value);
    }

    void add(QuietRun run) {
        for (int i = 0; i < run.length; ) {
            add(run.timesNanos[i], run.readings[i]);
            i = open().addUntil(openUntil, run.timesNanos, run.readings, i + 1, run.length);
        }
    }

    /** Only the last slot ever changes. */
    @Override
    public Supplier<byte[]> freeze() {
        Slot[] frozen = slots.toArray(Slot[]::new);
        if (frozen.length > 0) {
            frozen[frozen.length - 1] = frozen[frozen.length - 1].copy();
        }
        return () -> Slot.pack(frozen);
    }

    @Override
    public void thaw(ByteBuffer frozen) {
        slots = Slot.unpack(frozen);
        open = null;
    }

    private Slot open() {
        if (open == null) {
            open = slots.get(slots.size() - 1);
        }
        return open;
    }

    void clear() {
        slots.clear();
        openUntil = Nanos.NEVER;
    }

    public void leaveOut(long fromNanos, long toNanos) {
        slots.removeIf(slot -> slot.overlaps(fromNanos, toNanos));
        openUntil = Nanos.NEVER;
    }

    /** The first slot that begins after a time. */
    @Nullable
    public Slot after(long timeNanos) {
        int index = firstAfter(timeNanos);
        return index < slots.size() ? slots.get(index) : null;
    }

    /** The slots that end within a stretch, as one; null if there are none. */
    @Nullable
    public Slot within(long fromNanos, long toNanos) {
        Slot all = null;
        for (int i = Math.max(0, firstAfter(fromNanos) - 1);
                i < slots.size() && slots.get(i).to() <= toNanos;
                i++) {
            Slot slot = slots.get(i);
            if (slot.to() >= fromNanos) {
                all = all == null ? new Slot(slot.from()) : all;
                all.extend(slot);
            }
        }
        return all;
    }

    /** The signal at a time, interpolated between the slots' means; NaN inside a gap. */
    public double at(long timeNanos, long maxGapNanos) {
        int next = firstAfter(timeNanos);
        if (next > 0 && slots.get(next - 1).middle() > timeNanos) {
            next--;
        }
        Slot before = next > 0 ? slots.get(next - 1) : null;
        Slot after = next < slots.size() ? slots.get(next) : null;
        if (before != null && after != null && after.from() - before.to() <= maxGapNanos) {
            double part = (double) (timeNanos - before.middle()) / (double) (after.middle() - before.middle());
            return before.mean() + part * (after.mean() - before.mean());
        }
        if (before != null && before.to() >= timeNanos) {
            return before.mean();
        }
        return after != null && after.from() <= timeNanos ? after.mean() : Double.NaN;
    }

    private int firstAfter(long timeNanos) {
        int low = 0;
        int high = slots.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (slots.get(middle).from() > timeNanos) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
