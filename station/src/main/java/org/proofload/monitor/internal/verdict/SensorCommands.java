package org.proofload.monitor.internal.verdict;

import java.util.List;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.signal.FrameReception;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Sensor;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.steps.StepTracker;
import org.proofload.plan.Loading;

/** What the operator's commands do to the sensors, and to all that rests on them. */
final class SensorCommands {
    private final Loading loading;
    private final Rig rig;
    private final FrameReception reception;
    private final LoadSchedule schedule;
    private final Criteria criteria;
    private final StepTracker steps;

    SensorCommands(
            Loading loading,
            Rig rig,
            FrameReception reception,
            LoadSchedule schedule,
            Criteria criteria,
            StepTracker steps) {
        this.loading = loading;
        this.rig = rig;
        this.reception = reception;
        this.schedule = schedule;
        this.criteria = criteria;
        this.steps = steps;
    }

    void zero(List<Sensor> sensors) {
        for (Sensor sensor : sensors) {
            sensor.zeroNow();
            rig.zeroCheck.cancel(sensor);
        }
    }

    /** @param carryOn whether gauges go on from their last reading, so that no residual is lost */
    void zeroOnNextData(List<Sensor> sensors, boolean carryOn) {
        rig.declareUnloaded();
        for (Sensor sensor : sensors) {
            sensor.zeroOnNextData(carryOn);
            rig.zeroCheck.begin(sensor);
        }
    }

    void start() {
        rig.signals().forEach(Signal::startWatching);
    }

    /** Holds up to the present load or the latest step; at the next new height the channel is checked again. */
    void vouch(Signal channel) {
        double present = Double.isNaN(rig.load.value()) ? 0 : rig.load.value();
        double upTo = LoadRules.topOf(Math.max(schedule.highest(), present), loading);
        List<Signal> dependents = rig.dependents(channel);
        dependents.forEach(signal -> signal.vouch(upTo));
        channel.parts().forEach(part -> part.sensor().vouch());
        if (dependents.contains(rig.load)) {
            rig.cells.vouch();
        }
    }

    void drop(Signal channel) {
        List<Signal> signals = rig.dependents(channel);
        steps.dropped(signals);
        rig.drop(signals);
    }

    void voidStretch(Signal channel, long fromNanos, long toNanos) {
        List<Signal> signals = rig.dependents(channel);
        criteria.checks().stream()
                .filter(check -> check.spec().signals().stream().anyMatch(signals::contains))
                .forEach(check -> check.voidStretch(fromNanos, toNanos));
        signals.stream().filter(Signal::needed).forEach(signal -> signal.slots().forget(fromNanos, toNanos));
        steps.voided(signals, fromNanos, toNanos);
    }

    void alignClocks(long now) {
        reception.alignClocks(now);
    }
}
