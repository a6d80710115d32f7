package org.proofload.monitor.internal.verdict;

import java.util.List;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.distress.StructureWatch;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.signal.FrameReception;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Sensor;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.steps.StepTracker;

/** What the operator's commands do to the sensors, and to all that rests on them. */
final class SensorCommands {

    private final Rig rig;
    private final FrameReception reception;
    private final StructureWatch structure;
    private final Criteria criteria;
    private final StepTracker steps;

    SensorCommands(Rig rig, FrameReception reception, StructureWatch structure, Criteria criteria, StepTracker steps) {

        this.rig = rig;
        this.reception = reception;
        this.structure = structure;
        this.criteria = criteria;
        this.steps = steps;
    }

    void zero(List<Sensor> sensors) {
        for (Sensor sensor : sensors) {
            sensor.zeroNow();
            rig.zeroCheck.cancel(sensor);
        }
        noteZeroed(sensors);
    }

    /** @param carryOn whether gauges go on from their last reading, so that no residual is lost */
    void zeroOnNextData(List<Sensor> sensors, boolean carryOn) {
        rig.declareUnloaded();
        for (Sensor sensor : sensors) {
            sensor.zeroOnNextData(carryOn);
            rig.zeroCheck.begin(sensor);
        }
        noteZeroed(sensors);
    }

    private void noteZeroed(List<Sensor> sensors) {
        List<Signal> changed = sensors.stream()
                .flatMap(sensor -> rig.dependents(sensor.signal).stream())
                .distinct()
                .toList();
        changed.forEach(Signal::zeroed);
    }

    void start() {
        rig.watchGauges(true);
    }

    /** Lets the test go on in spite of a doubt. The channel's readings do not become proof. False if there was no doubt to set aside. */
    boolean vouch(Signal channel) {
        List<Signal> dependents = rig.dependents(channel);
        boolean doubted = dependents.stream().anyMatch(signal -> signal.trust.blocking() != null)
                || channel.parts().stream().anyMatch(part -> part.sensor().isFrozen());
        boolean ofLoad = dependents.contains(rig.load);
        for (Signal.Term part : channel.parts()) {
            if (part.sensor().isFrozen()) {
                dependents.forEach(
                        signal -> signal.trust.misbehaves(Fault.Kind.FROZEN, "is frozen", channel.seenNanos()));
            }
            part.sensor().vouch();
        }
        for (Signal signal : dependents) {
            signal.trust.vouch();
            if (ofLoad) {
                // A load cell that reads too little earns too little credit, and flatters nothing.
                signal.trust.endMisbehaviour();
            }
        }
        doubted |= ofLoad && rig.cells.vouch();
        return structure.setAside(dependents) || doubted;
    }

    void checkedIndependently(Signal channel) {
        List<Signal> dependents = rig.dependents(channel);
        dependents.forEach(signal -> signal.trust.checkedIndependently());
        rig.load.parts().forEach(cell -> cell.sensor().signal.trust.checkedIndependently());
        if (dependents.contains(rig.load)) {
            rig.cells.checkedIndependently();
        }
        steps.trustChanged();
    }

    /** False if nothing was waiting for it. */
    boolean inspected() {
        return structure.inspected();
    }

    void drop(Signal channel) {
        List<Signal> signals = rig.dependents(channel);
        structure.setAside(signals);
        steps.dropped(signals);
        rig.drop(signals);
        steps.trustChanged();
    }

    void voidStretch(Signal channel, long fromNanos, long toNanos) {
        List<Signal> signals = rig.dependents(channel);
        criteria.checks().stream()
                .filter(check -> check.spec().signals().stream().anyMatch(signals::contains))
                .forEach(check -> check.voidStretch(fromNanos, toNanos));
        signals.forEach(signal -> signal.slots().leaveOut(fromNanos, toNanos));
        structure.voidStretch(signals, fromNanos, toNanos);
        steps.voided(signals, fromNanos, toNanos);
    }

    /** False if no clock was in doubt. */
    boolean alignClocks(long now) {
        return reception.alignClocks(now);
    }
}
