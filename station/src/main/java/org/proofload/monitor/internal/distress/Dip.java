package org.proofload.monitor.internal.distress;

import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.Slot;

/** The load's deepest fall from an earlier high within a stretch, less what its noise could give. */
record Dip(double top, double depth) {
    static Dip of(Signal load, long fromNanos, long toNanos) {
        Dip deepest = new Dip(0, 0);
        double top = Double.NEGATIVE_INFINITY;
        for (Slot slot = load.slots().after(fromNanos - 1);
                slot != null && slot.from() <= toNanos;
                slot = load.slots().after(slot.from())) {
            double depth = top - slot.min() - 2 * GaugeRules.leastResponse(load.noise());
            deepest = depth > deepest.depth ? new Dip(top, depth) : deepest;
            top = Math.max(top, slot.max());
        }
        // A slow logger may see the dip in a single sample, which the spike filter has then left out of every cell.
        double spike = 0;
        for (Signal.Term cell : load.parts()) {
            double fall = -cell.factor() * cell.sensor().spikeWithin(fromNanos, toNanos);
            spike = fall > 0 ? spike + fall : Double.NEGATIVE_INFINITY;
        }
        return spike > deepest.depth && top > 0 ? new Dip(top, spike) : deepest;
    }

    boolean exceeds(double part) {
        return depth > part * top;
    }
}
