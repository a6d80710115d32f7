package org.proofload.monitor.internal.loading;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Sensor;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Plan;

/** The stage that finds the holds, passes and unloadings in the load, and keeps the schedule up with them. */
public final class LoadingStage implements Part {
    public final LoadSchedule schedule;
    public final LoadPath path;
    public final LoadPosition position;
    private final Rig rig;
    private final List<Signal> manualGauges;
    private Deque<CompletedHold> holds = new ArrayDeque<>();

    public LoadingStage(Plan plan, Rig rig) {
        this.rig = rig;
        manualGauges = rig.signals().stream()
                .filter(signal -> signal.isManual() && !signal.id.isTotalLoad())
                .toList();
        schedule = new LoadSchedule(plan);
        path = new LoadPath(rig, plan.load(), schedule);
        position = new LoadPosition(plan.load(), rig, path, schedule);
    }

    /** Catches up with the load. The later stages hear of each milestone before the schedule does. */
    public void review(Consumer<Milestone> later) {
        if (rig.cells.fault() != null
                || rig.load.parts().stream().anyMatch(part -> part.sensor().isFrozen())) {
            path.interrupt();
        }
        for (Milestone milestone = path.nextMilestone(); milestone != null; milestone = path.nextMilestone()) {
            later.accept(milestone);
            if (milestone instanceof Milestone.Held held) {
                schedule.held(held.hold().level());
                holds.add(held.hold());
                if (holds.size() > Bounds.CYCLES) {
                    holds.removeFirst();
                }
            } else if (milestone instanceof Milestone.Unloaded) {
                schedule.unloaded();
                rig.sensors().forEach(Sensor::rest);
            }
        }
        schedule.sustainedFor(path.sustainedNanos() - unreadNanos());
    }

    /** How long ago the manual gauges were read. A sustained load counts only up to then, as its end must be measured. */
    private long unreadNanos() {
        long longest = 0;
        for (Signal gauge : manualGauges) {
            longest = gauge.needed() ? Math.max(longest, rig.load.seenNanos() - gauge.seenNanos()) : longest;
        }
        return longest;
    }

    public List<State.Cycle> cycles() {
        return holds.stream()
                .map(hold ->
                        new State.Cycle(hold.level(), Nanos.instant(hold.fromNanos()), Nanos.instant(hold.toNanos())))
                .toList();
    }

    public void addTo(List<Fault> faults) {
        Fault sparse = path.sparseness();
        if (sparse != null) {
            faults.add(sparse);
        }
    }
}
