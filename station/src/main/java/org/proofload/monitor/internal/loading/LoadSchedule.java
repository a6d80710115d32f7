package org.proofload.monitor.internal.loading;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;

/** Where the test stands in its planned steps, cycles and unloadings. */
public final class LoadSchedule implements Part {
    /** @param topUp whether it was planned within the tolerance of the step before it, as the load that would do */
    private record Level(double load, int cycles, boolean topUp) {}

    private final Loading loading;
    private final double sustainedLoad;
    private final long sustainNanos;
    private List<Level> levels = new ArrayList<>();
    private double highest;
    private double enough = Double.POSITIVE_INFINITY;
    private int cyclesDone;
    private boolean counted;
    private boolean sustained;
    private boolean ended;
    private @Nullable Double goOnTo;

    public LoadSchedule(Plan plan) {
        loading = plan.load();
        for (int i = 0; i < loading.steps().size(); i++) {
            levels.add(new Level(loading.steps().get(i), loading.cycles().get(i), false));
        }
        goOnTo = plan.contractLoad();
        CodeTest code = plan.code();
        if (code != null && code.standard() != CodeTest.Standard.ACI_437_CYCLIC) {
            sustainedLoad = code.testLoad();
            sustainNanos = code.sustain().toNanos();
        } else {
            sustainedLoad = Double.POSITIVE_INFINITY;
            sustainNanos = 0;
        }
    }

    /** Whether a held level is above all earlier ones by more than the tolerance, or enough to reach the target. */
    public boolean isNewStep(double level) {
        return (level > LoadRules.topOf(highest, loading) && !isSeating(level)) || level >= enough();
    }

    /** Whether a load is too small to do more than seat the jacks. */
    public boolean isSeating(double load) {
        return load < LoadRules.seatingUpTo(first());
    }

    public double first() {
        return levels.get(0).load;
    }

    /** The crew has been told that the loading is over, or has been told to go on again. */
    public void ended(boolean now) {
        ended = now;
    }

    /** Whether the load is due to come off. */
    public boolean isUnloadingDue() {
        return ended || mustUnload();
    }

    /** The load that the crew has been told would do, which must then count even within the last step's tolerance. */
    public void advised(@Nullable Double load) {
        enough = load == null ? Double.POSITIVE_INFINITY : load;
    }

    /** The least level that is a step although it lies within the last step's tolerance; infinite if there is none. */
    public double enough() {
        double least = enough;
        for (Level level : levels) {
            least = level.topUp && !isReached(level, highest) ? Math.min(least, reachedFrom(level)) : least;
        }
        return least;
    }

    /** A top-up has an eighth of the tolerance, as the whole of it would take in the step before. */
    private double reachedFrom(Level level) {
        return level.load * (1 - loading.tolerance() / (level.topUp ? 8 : 1));
    }

    private boolean isReached(Level level, double held) {
        return held >= reachedFrom(level);
    }

    /** The least load that can still be planned. */
    public double leastAhead() {
        return LoadRules.leastTopUp(highest, loading);
    }

    public boolean isAhead(double load) {
        return load > leastAhead();
    }

    public boolean isReached(double planned) {
        return !Loading.isAbove(planned, highest, loading.tolerance());
    }

    public void held(double level) {
        Level before = current();
        if (isNewStep(level)) {
            highest = level;
            enough = Double.POSITIVE_INFINITY;
        }
        Level now = current();
        if (now == null) {
            return;
        }
        if (!now.equals(before)) {
            cyclesDone = 0;
            counted = false;
        }
        if (!counted && !Loading.isAbove(now.load, level, loading.tolerance())) {
            cyclesDone++;
            counted = true;
        }
    }

    void unloaded() {
        counted = false;
    }

    /** The highest planned level that has been reached. */
    private @Nullable Level current() {
        Level found = null;
        for (Level level : levels) {
            found = isReached(level, highest) ? level : found;
        }
        return found;
    }

    /** The next planned load above every step so far. */
    @Nullable
    public Double nextAbove(double level) {
        for (Level planned : levels) {
            if (!isReached(planned, level)) {
                return planned.load;
            }
        }
        return null;
    }

    /** The level that has to be applied again before the test goes higher. */
    @Nullable
    public Double repeat() {
        Level now = current();
        return now != null && (cyclesDone < now.cycles || owesSustain()) ? now.load : null;
    }

    @Nullable
    public Double next() {
        Double repeat = repeat();
        return repeat != null ? repeat : nextAbove(highest);
    }

    private boolean owesSustain() {
        return !sustained && sustainNanos > 0 && isReached(sustainedLoad);
    }

    /** Takes the time that the full load has been sustained in this cycle. */
    void sustainedFor(long sustainedNanos) {
        sustained |= owesSustain() && sustainedNanos >= sustainNanos;
    }

    /** The time that a monotonic test must still hold its full load, or 0 if it is not doing so. */
    public long sustainLeftNanos(long sustainedNanos) {
        return owesSustain() && counted ? Math.max(1, sustainNanos - sustainedNanos) : 0;
    }

    /** The least load that counts towards the sustained hold. */
    double sustainedAbove() {
        return sustainedLoad * (1 - loading.tolerance());
    }

    public boolean mustUnload() {
        return counted && (loading.unloads() || next() == null);
    }

    public int cycleNumber() {
        return repeat() == null ? 1 : cyclesDone + 1;
    }

    public int cyclesAt(double load) {
        return levels.stream()
                .filter(level -> level.load == load)
                .mapToInt(Level::cycles)
                .findFirst()
                .orElse(1);
    }

    /** The level that the crew may load to. */
    public double cleared(boolean mayGoOn) {
        Double next = next();
        Level now = current();
        return Math.max(highest, mayGoOn && next != null ? next : now == null ? 0 : now.load);
    }

    /** Replaces the steps still to come. */
    public void amend(List<Double> loads) {
        List<Level> amended = new ArrayList<>(
                levels.stream().filter(level -> isReached(level, highest)).toList());
        loads.stream()
                .filter(this::isAhead)
                .forEach(load ->
                        amended.add(new Level(load, isReached(load) ? 1 : plannedCycles(load), isReached(load))));
        levels = amended;
    }

    /** An amended step is applied as often as the plan's step that it stands in for: the next one up, or the last. */
    private int plannedCycles(double load) {
        int index = 0;
        while (index < loading.steps().size() - 1
                && Loading.isAbove(load, loading.steps().get(index), loading.tolerance())) {
            index++;
        }
        return loading.cycles().get(index);
    }

    /** Whether a load is one of the steps that are done, which a list of steps may name again. */
    public boolean isDone(double load) {
        return levels.stream().anyMatch(level -> isReached(level, highest) && level.load == load);
    }

    /** The test goes on to this load after the target has been reached; with null it ends there. */
    public void goOnTo(@Nullable Double load) {
        goOnTo = load;
    }

    /** Null if there is no such load, or it has been reached. */
    public @Nullable Double goingOnTo() {
        Double next = nextAbove(highest);
        return goOnTo != null && next != null && next <= goOnTo ? goOnTo : null;
    }

    public List<Double> planned() {
        return levels.stream().map(Level::load).toList();
    }

    public double highest() {
        return highest;
    }
}
