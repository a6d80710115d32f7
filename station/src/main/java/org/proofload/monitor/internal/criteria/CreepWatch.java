package org.proofload.monitor.internal.criteria;

import java.util.ArrayList;
import java.util.List;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.loading.CompletedHold;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.signal.AlignedReading;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Criterion;
import org.proofload.plan.Loading;

/** The growth of a reading over a stated time, at a load that is constant or sags. */
final class CreepWatch implements Part, Watch {
    private final LimitCheck check;
    private final Signal gauge;
    private final GaugeCycles cycles;
    private final Loading loading;
    private final long overNanos;
    private final long settleNanos;
    private List<AlignedReading> recent = new ArrayList<>();
    private double level = Double.NaN;
    private double lowest;
    private long levelFromNanos;
    private long lastNanos;
    private long judgedNanos = Nanos.NEVER;

    CreepWatch(Criterion criterion, LimitCheck check, GaugeCycles cycles, Loading loading) {
        this.check = check;
        this.gauge = check.spec().signals().get(0);
        this.cycles = cycles;
        this.loading = loading;
        this.overNanos = criterion.period().toNanos();
        this.settleNanos = criterion.settle().toNanos();
    }

    @Override
    public void review() {
        cycles.review(this::judge);
    }

    @Override
    public void stepHeld(CompletedHold held) {
        if (judgedNanos <= held.fromNanos()) {
            check.reopen();
        }
    }

    @Override
    public List<Signal> awaitedDuring(CompletedHold held) {

        return judgedNanos > held.fromNanos() || check.isWaived() || gauge.dropped() || gauge.fault() != null
                ? List.of()
                : List.of(gauge);
    }

    private void judge(AlignedReading aligned) {
        double tolerance = loading.tolerance();
        boolean notRising = aligned.load() > LoadRules.loadedAbove(loading)
                && aligned.load() <= LoadRules.topOf(level, loading)
                && LoadRules.couldBeOneLevel(lowest, aligned.load(), tolerance);
        lowest = notRising ? Math.min(lowest, aligned.load()) : aligned.load();
        if (!notRising) {
            level = aligned.load();
            levelFromNanos = aligned.timeNanos();
            recent.clear();
            check.pause();
        }
        // Growth is never averaged over a gap, which may be a clock's jump.
        if (aligned.timeNanos() - lastNanos > gauge.maxGapNanos() + LimitRules.PAIRING_SLACK_NANOS) {
            recent.clear();
        }
        lastNanos = aligned.timeNanos();
        if (aligned.timeNanos() - levelFromNanos < settleNanos) {
            return;
        }
        if (recent.isEmpty()
                || aligned.timeNanos() - recent.get(recent.size() - 1).timeNanos() >= overNanos / Bounds.CREEP_POINTS) {
            recent.add(aligned);
        }
        while (recent.size() > 1 && aligned.timeNanos() - recent.get(1).timeNanos() >= overNanos) {
            recent.remove(0);
        }
        AlignedReading then = recent.get(0);
        long elapsed = aligned.timeNanos() - then.timeNanos();
        if (elapsed >= overNanos) {
            judgedNanos = aligned.timeNanos();
            // Concrete does not recover in proportion as the load comes off, so a fall beyond a sag earns no
            // correction.
            double elastic = aligned.load() >= (1 - tolerance) * then.load() ? aligned.load() / then.load() : 1;
            double growth = Math.abs(aligned.reading()) - Math.abs(then.reading()) * elastic;
            check.judge(aligned.timeNanos(), Math.max(0, growth) * ((double) overNanos / (double) elapsed));
        }
    }
}
