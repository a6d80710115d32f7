package org.proofload.monitor;

import java.util.ArrayList;
import java.util.List;
import org.proofload.monitor.Pairs.Pair;
import org.proofload.plan.Criterion;
import org.proofload.plan.Loading;

/** The growth of a reading over a stated time at constant load. */
final class CreepWatch implements Watch {
    private static final int POINTS_PER_PERIOD = 200;

    private final Meter meter;
    private final Signal gauge;
    private final Swings swings;
    private final Loading loading;
    private final long overNanos;
    private final long settleNanos;
    private final List<Pair> recent = new ArrayList<>();
    private double level = Double.NaN;
    private long levelFromNanos;
    private long lastNanos;
    private long judgedNanos = Nanos.NEVER;

    CreepWatch(Criterion criterion, Meter meter, Swings swings, Loading loading) {
        this.meter = meter;
        this.gauge = meter.spec().signals().get(0);
        this.swings = swings;
        this.loading = loading;
        this.overNanos = criterion.period().toNanos();
        this.settleNanos = criterion.settle().toNanos();
    }

    @Override
    public void review() {
        swings.review(this::judge);
    }

    @Override
    public List<Signal> awaitedDuring(Held held) {

        return judgedNanos > held.fromNanos || gauge.dropped() || gauge.fault() != null ? List.of() : List.of(gauge);
    }

    private void judge(Pair pair) {
        boolean constant = pair.load() > LoadPath.loadedAbove(loading)
                && Math.abs(pair.load() - level) <= loading.tolerance() * level;
        if (!constant) {
            level = pair.load();
            levelFromNanos = pair.timeNanos();
            recent.clear();
            meter.pause();
        }
        // Growth is never averaged over a gap, which may be a clock's jump.
        if (pair.timeNanos() - lastNanos > gauge.maxGapNanos() + Nanos.SECOND) {
            recent.clear();
        }
        lastNanos = pair.timeNanos();
        if (pair.timeNanos() - levelFromNanos < settleNanos) {
            return;
        }
        if (recent.isEmpty()
                || pair.timeNanos() - recent.get(recent.size() - 1).timeNanos() >= overNanos / POINTS_PER_PERIOD) {
            recent.add(pair);
        }
        while (recent.size() > 1 && pair.timeNanos() - recent.get(1).timeNanos() >= overNanos) {
            recent.remove(0);
        }
        Pair then = recent.get(0);
        long elapsed = pair.timeNanos() - then.timeNanos();
        if (elapsed >= overNanos) {
            judgedNanos = pair.timeNanos();
            double growth = Math.abs(pair.reading()) - Math.abs(then.reading()) * pair.load() / then.load();
            meter.judge(pair.timeNanos(), Math.max(0, growth) * ((double) overNanos / (double) elapsed));
        }
    }
}
