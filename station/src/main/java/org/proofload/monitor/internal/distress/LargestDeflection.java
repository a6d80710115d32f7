package org.proofload.monitor.internal.distress;

import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.state.Part;

/** The largest reading that any deflection gauge has sustained, which gives a size to those that hardly move. */
final class LargestDeflection implements Part {
    private double metres;

    void follow(GaugeTrack track) {
        if (track.isDeflection()) {
            metres = Math.max(metres, track.largest() * track.gauge.unit.inSi());
        }
    }

    double leastSizeOf(GaugeTrack track) {
        return DistressRules.leastSize((track.isDeflection() ? metres : 0) / track.gauge.unit.inSi());
    }
}
