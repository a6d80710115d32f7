package org.proofload.monitor.internal.loading;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Sink;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Loading;

/** Follows the load through its holds, passes and unloadings. */
public final class LoadPath implements Part, Sink {

    private final Rig rig;
    private final Loading loading;
    private final HoldFinder finder;
    private final PassLoad pass = new PassLoad();
    private final transient Deque<Milestone> milestones = new ArrayDeque<>();
    private final LoadSchedule schedule;
    private final double unloadedBelow;
    private @Nullable CompletedHold present;
    private long presentLastNanos;
    private @Nullable CompletedHold reference;
    private @Nullable CompletedHold firstPlanned;
    private long lastNanos = Nanos.NEVER;
    private double last;
    private int brokenInARow;
    private long pauseNanos;
    private boolean loaded;
    private long unloadedNanos = Nanos.NEVER;
    private long loadedFromNanos;
    private boolean unbroken;
    private double peak;
    private double cyclePeak;

    private long sustainedNanos;

    LoadPath(Rig rig, Loading loading, LoadSchedule schedule) {
        this.rig = rig;
        this.loading = loading;
        this.schedule = schedule;
        this.unloadedBelow = loading.unloadedBelow();
        this.finder = new HoldFinder(rig.load, rig.timing.holdNanos(), loading.tolerance());
        rig.load.watch(this);
    }

    @Override
    public void accept(long timeNanos, double load) {
        if (Double.isNaN(load)) {
            return;
        }
        peak = Math.max(peak, load);

        long elapsed = timeNanos - lastNanos;
        lastNanos = timeNanos;
        // A load that is typed in twice has stayed on in between.
        boolean gap = rig.load.isManual() ? load != last && !loading.passes() : isGap(elapsed);
        if (gap) {
            interrupt();
            brokenInARow = rig.load.isManual() ? 0 : brokenInARow + 1;
            pauseNanos = elapsed;
        } else {
            brokenInARow = 0;
            sustainedNanos += Math.min(last, load) >= schedule.sustainedAbove() ? elapsed : 0;
        }
        last = load;
        followCycle(timeNanos, load, gap);
        if (!loading.passes()) {
            followHold(timeNanos, load);
        }
    }

    private boolean isGap(long elapsedNanos) {
        if (elapsedNanos <= rig.timing.slotNanos()) {
            return false;
        }
        return LoadRules.breaksHold(
                elapsedNanos, rig.load.maxGapNanos(), rig.timekeeper().clock.isStated(), rig.timing);
    }

    /** Says so if the load is read too seldom to show a hold or a pass. */
    public @Nullable Fault sparseness() {
        if (!LoadRules.isSparse(brokenInARow)) {
            return null;
        }
        String cell = rig.timekeeper().channel.name();
        return Fault.Kind.SPARSE.on(
                cell,
                "The load is read only every " + Nanos.words(pauseNanos) + ", too seldom to show a "
                        + (loading.passes() ? "pass" : "hold of " + Nanos.words(rig.timing.holdNanos()))
                        + ". Read it more often. If the load stays on between readings, give each channel a longer staleAfter.",
                true);
    }

    private void followCycle(long timeNanos, double load, boolean afterAGap) {
        if (!loaded && load > unloadedBelow && load > LoadRules.loadedAbove(loading)) {
            loaded = true;
            loadedFromNanos = timeNanos;
            unbroken = !afterAGap;
            cyclePeak = load;
            pass.begin();
        } else if (loaded && load <= unloadedBelow) {
            loaded = false;
            unloadedNanos = timeNanos;
            sustainedNanos = 0;
            if (loading.passes() && unbroken) {
                reach(new CompletedHold(pass.credited(cyclePeak), loadedFromNanos, timeNanos));
            }
            milestones.add(new Milestone.Unloaded());
        }
        cyclePeak = Math.max(cyclePeak, load);
        if (loaded && loading.passes()) {
            pass.add(load);
        }
    }

    private void followHold(long timeNanos, double load) {
        if (present != null && finder.isAt(load, present.level())) {
            presentLastNanos = timeNanos;
            followTopUp(present.level(), timeNanos, load);
            return;
        }
        leaveLevel();
        if (!loaded) {
            finder.restart();
            return;
        }
        present = finder.accept(timeNanos, load);
        if (present != null) {
            reach(present);
        }
    }

    /** The load that would reach the target may lie within the tolerance of the level being held. */
    private void followTopUp(double level, long timeNanos, double load) {
        double enough = schedule.enough();
        if (level >= enough || load < (level + enough) / 2) {
            finder.restart();
            return;
        }
        CompletedHold higher = finder.accept(timeNanos, load);
        if (higher != null && higher.level() >= enough) {
            leaveLevel();
            present = higher;
            reach(higher);
        }
    }

    private void leaveLevel() {
        if (present != null) {
            milestones.add(new Milestone.Left(present, presentLastNanos));
            present = null;
        }
    }

    private void reach(CompletedHold held) {
        presentLastNanos = held.toNanos();
        if (reference == null && !schedule.isSeating(held.level())) {
            reference = held;
        }
        if (firstPlanned == null && !Loading.isAbove(loading.steps().get(0), held.level(), loading.tolerance())) {
            firstPlanned = held;
        }
        milestones.add(new Milestone.Held(held));
    }

    /** The load is unknown or doubtful for a while, which is no hold. */
    public void interrupt() {
        finder.restart();
        unbroken = false;
    }

    @Override
    public void rewind(long timeNanos) {
        lastNanos = Nanos.NEVER;
        unloadedNanos = Math.min(unloadedNanos, timeNanos);
    }

    @Nullable
    Milestone nextMilestone() {
        return milestones.poll();
    }

    /** The first hold above a seating load, planned or not, which later behaviour is compared with. */
    public @Nullable CompletedHold reference() {
        return reference;
    }

    /** The first hold at or above the first planned step. */
    public @Nullable CompletedHold firstPlanned() {
        return firstPlanned;
    }

    /** Whether the load is on at a time, or has only just gone. */
    public boolean isWatchedAt(long timeNanos) {
        return loaded || timeNanos - unloadedNanos <= DistressRules.AFTER_LOAD_NANOS;
    }

    /** The completed hold whose level the load is still at. */
    @Nullable
    public CompletedHold present() {
        return present;
    }

    /** When the load was last seen at the present level. */
    public long presentLastNanos() {
        return presentLastNanos;
    }

    HoldFinder finder() {
        return finder;
    }

    public long loadedFromNanos() {
        return loadedFromNanos;
    }

    public boolean isLoaded() {
        return loaded;
    }

    public double peak() {
        return peak;
    }

    /** The time in this cycle that the load has spent at a code test's full load. */
    long sustainedNanos() {
        return sustainedNanos;
    }
}
