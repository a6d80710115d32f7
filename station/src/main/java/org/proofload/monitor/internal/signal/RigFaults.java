package org.proofload.monitor.internal.signal;

import java.util.List;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.plan.Loading;

/** Lists what is wrong with the sensors, the signals and the load. */
final class RigFaults {
    private RigFaults() {}

    static void addTo(List<Fault> present, Rig rig, Loading loading, boolean running) {
        for (Sensor sensor : rig.sensors()) {
            Fault fault = sensor.fault();
            if (fault != null && !sensor.signal.dropped()) {
                present.add(fault);
            }
        }
        for (Signal signal : rig.signals()) {
            if (signal.dropped()) {
                continue;
            }
            Fault doubt = signal.trust.fault();
            if (doubt != null) {
                present.removeIf(other -> other.key().equals(doubt.key()));
                present.add(doubt);
            }
            signal.trust.addWarningsTo(present);
        }
        Fault disagreement = rig.cells.shown();
        if (disagreement != null) {
            present.add(disagreement);
        }
        if (running && rig.load.value() < -LoadRules.loadedAbove(loading)) {
            present.add(Fault.Kind.REVERSED.on(
                    "load", "The load is below zero. Check the load cells' sign and zero.", true));
        }
        if (running && Double.isNaN(rig.load.value()) && present.stream().noneMatch(Fault::blocking)) {
            present.add(Fault.Kind.NO_DATA.on("load", "The load is not known yet.", true));
        }
    }
}
