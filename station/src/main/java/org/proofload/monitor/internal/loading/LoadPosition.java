package org.proofload.monitor.internal.loading;

import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.rules.TypingRules;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.plan.Loading;

/** Where the present load stands against the schedule. It only asks, and changes nothing. */
public final class LoadPosition {
    private final Loading loading;
    private final Rig rig;
    private final LoadPath path;
    private final LoadSchedule schedule;

    LoadPosition(Loading loading, Rig rig, LoadPath path, LoadSchedule schedule) {
        this.loading = loading;
        this.rig = rig;
        this.path = path;
        this.schedule = schedule;
    }

    public double load() {
        return rig.load.value();
    }

    public boolean isLoaded() {
        return path.isLoaded();
    }

    public boolean isAbove(double level) {
        return load() > LoadRules.topOf(level, loading);
    }

    /** The time for which a code's full test load must still stay on; 0 if it need not. */
    public long sustainLeftNanos() {
        return schedule.next() == null ? 0 : schedule.sustainLeftNanos(path.sustainedNanos());
    }

    public boolean owesUnloading() {
        return schedule.mustUnload() || schedule.next() == null;
    }

    /** Whether staying at this load would earn something. */
    public boolean isHolding() {
        return (!owesUnloading() || schedule.isNewStep(load())) && hold() != null;
    }

    public long holdLeftNanos() {
        return rig.timing.holdNanos() - path.finder().heldNanos();
    }

    /** The level being held towards a step, as far as it has come; null if the load is on its way or at rest. */
    public State.@Nullable Hold hold() {
        HoldFinder finder = path.finder();
        double load = load();
        Double next = schedule.next();
        if (finder.heldNanos() == 0 && (loading.passes() || path.present() != null)) {
            return null;
        }
        boolean atNext = next != null && finder.isAt(load, next) && !schedule.mustUnload();
        boolean offPlan = schedule.isNewStep(load)
                && (rig.load.isManual()
                        ? next == null || load >= TypingRules.NEAR_THE_STEP * next
                        : finder.isSteadyFor(LoadRules.offPlanHoldNanos(rig.timing)));
        return atNext || offPlan
                ? new State.Hold(
                        atNext && next != null ? next : load,
                        Nanos.seconds(finder.heldNanos()),
                        Nanos.seconds(rig.timing.holdNanos()))
                : null;
    }

    /** What the load cells read together when they were zeroed. */
    public double loadAtZero() {
        return rig.loadAtZero();
    }
}
