package org.proofload.monitor;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Loading;

/** Follows the load through its holds, passes and unloadings. */
final class LoadPath implements Sink {
    /** A hold, or with none an unloading. */
    record Milestone(@Nullable Held held) {}

    private final Rig rig;
    private final Loading loading;
    private final HoldFinder finder;
    private final Deque<Milestone> milestones = new ArrayDeque<>();
    private final Protocol protocol;
    private final double unloadedBelow;
    private @Nullable Held present;
    private @Nullable Held reference;
    private long lastNanos = Nanos.NEVER;
    private boolean loaded;
    private long loadedFromNanos;
    private boolean unbroken;
    private double peak;
    private double cyclePeak;

    private long sustainedNanos;

    LoadPath(Rig rig, Loading loading, Protocol protocol) {
        this.rig = rig;
        this.loading = loading;
        this.protocol = protocol;
        this.unloadedBelow = loading.unloadedBelow();
        this.finder = new HoldFinder(rig.timing.holdNanos(), loading.tolerance());
        rig.load.slots();
        rig.load.watch(this);
    }

    /** With a margin over the unloaded level, so that noise does not make cycles. */
    static double loadedAbove(Loading loading) {
        return 2 * loading.unloadedBelow() - loading.baseline();
    }

    @Override
    public void accept(long timeNanos, double load) {
        if (Double.isNaN(load)) {
            return;
        }
        peak = Math.max(peak, load);

        long elapsed = timeNanos - lastNanos;
        lastNanos = timeNanos;
        if (isGap(elapsed)) {
            interrupt();
        } else if (load >= protocol.sustainedAbove()) {
            sustainedNanos += elapsed;
        }
        followCycle(timeNanos, load, elapsed);
        if (!loading.passes()) {
            followHold(timeNanos, load);
        }
    }

    private boolean isGap(long elapsedNanos) {
        if (elapsedNanos <= rig.timing.slotNanos()) {
            return false;
        }
        long hold = rig.timing.holdNanos();
        return elapsedNanos > rig.load.maxGapNanos() || (hold > 0 && elapsedNanos > hold / 2 + hold / 20);
    }

    private void followCycle(long timeNanos, double load, long elapsedNanos) {
        if (!loaded && load > unloadedBelow && load > loadedAbove(loading)) {
            loaded = true;
            loadedFromNanos = timeNanos;
            unbroken = !isGap(elapsedNanos);
            cyclePeak = load;
        } else if (loaded && load <= unloadedBelow) {
            loaded = false;
            sustainedNanos = 0;
            if (loading.passes() && unbroken) {
                reach(new Held(cyclePeak, loadedFromNanos, timeNanos, false));
            }
            milestones.add(new Milestone(null));
        }
        cyclePeak = Math.max(cyclePeak, load);
    }

    private void followHold(long timeNanos, double load) {
        if (present != null && finder.isAt(load, present.level)) {
            present.lastNanos = timeNanos;
            followTopUp(present.level, timeNanos, load);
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
        double enough = protocol.enough();
        if (level >= enough || load < (level + enough) / 2) {
            finder.restart();
            return;
        }
        Held higher = finder.accept(timeNanos, load);
        if (higher != null && higher.level >= enough) {
            leaveLevel();
            present = higher;
            reach(higher);
        }
    }

    private void leaveLevel() {
        if (present != null) {
            present.lasting = false;
            present = null;
        }
    }

    private void reach(Held held) {
        if (reference == null && !Loading.isAbove(loading.steps().get(0), held.level, loading.tolerance())) {
            reference = held;
        }
        milestones.add(new Milestone(held));
    }

    /** The load is unknown or doubtful for a while, which is no hold. */
    void interrupt() {
        finder.restart();
        unbroken = false;
    }

    @Override
    public void rewind(long timeNanos) {
        lastNanos = Nanos.NEVER;
    }

    @Nullable
    Milestone nextMilestone() {
        return milestones.poll();
    }

    /** The first hold at or above the first planned step, which later behaviour is compared with. */
    @Nullable
    Held reference() {
        return reference;
    }

    /** The completed hold whose level the load is still at. */
    @Nullable
    Held present() {
        return present;
    }

    HoldFinder finder() {
        return finder;
    }

    long loadedFromNanos() {
        return loadedFromNanos;
    }

    boolean isLoaded() {
        return loaded;
    }

    double peak() {
        return peak;
    }

    /** The time in this cycle that the load has spent at a code test's full load. */
    long sustainedNanos() {
        return sustainedNanos;
    }
}
