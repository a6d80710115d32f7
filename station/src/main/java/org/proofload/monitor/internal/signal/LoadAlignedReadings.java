package org.proofload.monitor.internal.signal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.state.Part;

/** Walks through a gauge's slots, each with the load of the same moment, as soon as both have come. */
public final class LoadAlignedReadings implements Part {

    private final Signal gauge;
    private final Rig rig;
    private final List<Signal> companions;
    private final Slots slots;
    private final boolean watchesJumps;
    private long doneNanos = Nanos.NEVER;

    /** No pair can be ready before the load has come this far. */
    private long dueNanos = Nanos.NEVER;

    /** Also waits for the companions, whose slots may then be read at each pair's time. */
    public LoadAlignedReadings(Signal gauge, Rig rig, List<Signal> companions) {
        this(gauge, rig, companions, false);
    }

    /** For the watch on jumps, which alone sees the readings that are in question. */
    public static LoadAlignedReadings withJumps(Signal gauge, Rig rig) {
        return new LoadAlignedReadings(gauge, rig, List.of(), true);
    }

    private LoadAlignedReadings(Signal gauge, Rig rig, List<Signal> companions, boolean watchesJumps) {
        this.watchesJumps = watchesJumps;
        this.gauge = gauge;
        this.rig = rig;
        this.companions = companions;
        this.slots = gauge.slots();
        gauge.onRewind(this::rewind);
        rig.load.onRewind(timeNanos -> dueNanos = Nanos.NEVER);
    }

    /** The next pair, or null if it has yet to come. Readings in a gap of the load are passed over. */
    @Nullable
    public AlignedReading next() {
        if (rig.load.seenNanos() < dueNanos) {
            return null;
        }
        long width = rig.timing.slotNanos();
        for (Slot slot = slots.after(doneNanos); slot != null && isReady(slot, width); slot = slots.after(doneNanos)) {
            doneNanos = slot.from();
            long time = slot.middle();
            double load = loadAt(time);
            if (!Double.isNaN(load)) {
                return new AlignedReading(
                        time, load, loadOr(time - width, load), loadOr(time + width, load), slot.mean(), slot.count());
            }
        }
        return null;
    }

    private boolean isReady(Slot slot, long width) {
        long end = (slot.from() / width + 1) * width;
        // Where rows are far apart, the next one may be hours away, or never come.
        dueNanos = rig.load.isManual() || rig.load.intervalNanos() > 3 * width ? slot.to() : end + width;
        if (rig.load.seenNanos() < dueNanos
                || (!gauge.isManual() && gauge.seenNanos() + gauge.intervalNanos() < end)
                || waitsFor(gauge, slot)) {
            return false;
        }
        for (Signal companion : companions) {
            if (companion.seenNanos() < slot.to() || waitsFor(companion, slot)) {
                return false;
            }
        }
        return true;
    }

    private boolean waitsFor(Signal signal, Slot slot) {
        return !watchesJumps && signal.isInGrace() && slot.to() >= signal.questionedFromNanos();
    }

    private double loadOr(long timeNanos, double otherwise) {
        double load = loadAt(timeNanos);
        return Double.isNaN(load) ? otherwise : load;
    }

    private double loadAt(long timeNanos) {
        return rig.load.slots().at(timeNanos, rig.load.maxGapNanos());
    }

    private void rewind(long timeNanos) {
        doneNanos = timeNanos;
        dueNanos = Nanos.NEVER;
    }
}
