package org.proofload.monitor.internal.signal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.state.Part;

/** Walks through a gauge's slots, each with the load of the same moment, as soon as both have come. */
public final class LoadAlignedReadings implements Part, Sink {

    private final Signal gauge;
    private final Rig rig;
    private final List<Signal> companions;
    private final Slots slots;
    private long doneNanos = Nanos.NEVER;

    /** Also waits for the companions, whose slots may then be read at each pair's time. */
    public LoadAlignedReadings(Signal gauge, Rig rig, List<Signal> companions) {
        this.gauge = gauge;
        this.rig = rig;
        this.companions = companions;
        this.slots = gauge.slots();
        gauge.watch(this);
    }

    /** The next pair, or null if it has yet to come. Readings in a gap of the load are passed over. */
    @Nullable
    public AlignedReading next() {
        long width = rig.timing.slotNanos();
        for (Slot slot = slots.after(doneNanos); slot != null && isReady(slot, width); slot = slots.after(doneNanos)) {
            doneNanos = slot.from();
            long time = slot.middle();
            double load = loadAt(time);
            if (!Double.isNaN(load)) {
                return new AlignedReading(
                        time, load, loadAt(time - width), loadAt(time + width), slot.mean(), slot.count());
            }
        }
        return null;
    }

    private boolean isReady(Slot slot, long width) {
        long end = (slot.from() / width + 1) * width;
        if (rig.load.seenNanos() < end + width || gauge.seenNanos() + gauge.intervalNanos() < end) {
            return false;
        }
        for (Signal companion : companions) {
            if (companion.seenNanos() < slot.to()) {
                return false;
            }
        }
        return true;
    }

    private double loadAt(long timeNanos) {
        return rig.load.slots().at(timeNanos, rig.load.maxGapNanos());
    }

    @Override
    public void accept(long timeNanos, double value) {}

    @Override
    public void rewind(long timeNanos) {
        doneNanos = timeNanos;
    }
}
