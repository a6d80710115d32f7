package org.proofload.monitor.internal.verdict;

import static org.proofload.monitor.internal.verdict.VerdictTable.note;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.criteria.LimitCheck;
import org.proofload.monitor.internal.loading.LoadPosition;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Sensor;
import org.proofload.monitor.internal.steps.StepTracker;
import org.proofload.plan.Channel;

/** Gathers the facts of a live test for the verdict table. It only asks, and changes nothing. */
final class Situation {
    private final TestPhase phase;
    private final LoadSchedule schedule;
    private final LoadPosition position;
    private final Criteria criteria;
    private final List<LimitCheck> checks;
    private final StepTracker tracker;
    private final StepVerdicts steps;
    private final Conclusion conclusion;
    private final Latch latch;
    private final Breaks breaks;
    private final Rig rig;

    /** @param checks those of the indicators and of the criteria */
    Situation(
            TestPhase phase,
            LoadSchedule schedule,
            LoadPosition position,
            Criteria criteria,
            List<LimitCheck> checks,
            StepTracker tracker,
            StepVerdicts steps,
            Conclusion conclusion,
            Latch latch,
            Breaks breaks,
            Rig rig) {
        this.breaks = breaks;
        this.rig = rig;
        this.phase = phase;
        this.schedule = schedule;
        this.position = position;
        this.criteria = criteria;
        this.checks = checks;
        this.tracker = tracker;
        this.steps = steps;
        this.conclusion = conclusion;
        this.latch = latch;
    }

    Set<Fact> facts(List<Fault> faults) {
        boolean blocked = false;
        boolean inspectionDue = false;
        for (Fault fault : faults) {
            blocked |= fault.blocking();
            inspectionDue |= fault.kind().needsInspection();
        }
        Step step = phase.get() == State.Phase.SETUP ? null : steps.trusted();
        Set<Fact> facts = EnumSet.noneOf(Fact.class);
        note(facts, Fact.STOPPED, latch.isStopped() && !latch.isStoppedByThePlanAlone());
        note(facts, Fact.PLAN_CANNOT_GO_ON, latch.isStoppedByThePlanAlone());
        note(facts, Fact.PROOF_COMPLETE, step != null && conclusion.isProven());
        note(facts, Fact.TARGET_REACHED, step != null && conclusion.isReached());
        note(facts, Fact.INSPECTION_DUE, inspectionDue);
        note(facts, Fact.NOT_STARTED, phase.get() == State.Phase.SETUP);
        note(facts, Fact.SUSPENDED, breaks.isPaused());
        note(facts, Fact.CONFIRMING, confirming() != null);
        note(facts, Fact.BLOCKING_FAULT, blocked);
        note(facts, Fact.AWAITING_READINGS, step == null && tracker.isAwaitingReadings());
        note(facts, Fact.STEP_DOUBTED, step == null);
        note(facts, Fact.ABOVE_CLEARED, position.isAbove(cleared()));
        note(facts, Fact.SUSTAINING, position.sustainLeftNanos() > 0);
        note(facts, Fact.HOLDING, position.isHolding());
        note(facts, Fact.MUST_UNLOAD, position.owesUnloading() && position.isLoaded());
        note(facts, Fact.RECOVERING, waitNanos() > 0 || schedule.next() == null);
        return facts;
    }

    /** A criterion or an indicator that is beyond its limit, but has yet to be confirmed there. */
    @Nullable
    LimitCheck confirming() {
        for (LimitCheck check : checks) {
            if (check.isConfirming()) {
                return check;
            }
        }
        return null;
    }

    /** The level that the crew may load to. */
    double cleared() {
        return schedule.cleared(phase.isRunning()
                && steps.trusted() != null
                && !latch.isStopped()
                && !schedule.mustUnload()
                && (!conclusion.isReached() || schedule.repeat() != null));
    }

    /** How long the structure must rest once it has been unloaded. */
    long restNanos() {
        return criteria.restNanos();
    }

    boolean awaitsUnloading() {
        return criteria.awaitsUnloading();
    }

    /** How much longer the unloaded structure must rest. */
    long waitNanos() {
        return position.isLoaded() ? 0 : criteria.waitNanos();
    }

    List<String> doubts() {
        return tracker.doubts();
    }

    /** Why the test is paused. */
    String pause() {
        return breaks.isSuspended()
                ? "The test is suspended."
                : "The zeros are checked once these have been read: " + String.join(", ", breaks.awaited()) + ".";
    }

    boolean isSuspended() {
        return breaks.isSuspended();
    }

    /** Whether every needed sensor has a zero, or is about to. */
    boolean isZeroed() {
        return rig.sensors().stream()
                .noneMatch(sensor -> rig.isNeeded(sensor) && !sensor.isZeroed() && !sensor.zeroing.isArmed());
    }

    /** Whether the load is known to be off. */
    boolean isUnloaded() {
        return !position.isLoaded() && !Double.isNaN(position.load());
    }

    /** Whether the plan has gauges for deflection, and all of them have been dropped. */
    boolean isBlind() {
        List<Sensor> deflections = rig.sensors().stream()
                .filter(sensor -> sensor.channel.kind() == Channel.Kind.DISPLACEMENT)
                .toList();
        return !deflections.isEmpty() && deflections.stream().allMatch(sensor -> sensor.signal.dropped());
    }
}
