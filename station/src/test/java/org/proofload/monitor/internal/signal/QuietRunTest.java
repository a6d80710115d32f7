package org.proofload.monitor.internal.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.criteria.LimitCheck;
import org.proofload.monitor.internal.loading.LoadingStage;
import org.proofload.monitor.internal.log.Alarms;
import org.proofload.monitor.internal.log.Breaches;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.state.SavedState;
import org.proofload.plan.Plan;
import org.proofload.testing.Plans;

/** A sample that comes alone never takes the fast path, so that is what the fast path is held against. */
class QuietRunTest {
    private static final Plan PLAN = Plans.parse("""
            format: 1
            name: Quiet runs
            channels:
              F: {kind: load, unit: kN}
              D: {kind: displacement, unit: mm}
            load: {channels: [F], unit: kN, steps: [100], hold: 2 min, tolerance: 2 %}
            criteria: [{kind: deflection, channel: D, limit: 20 mm}]
            """);

    /** A gauge with its limit, and all that they give out, in order. */
    private static final class Watched implements Tap {
        final List<Object> heard = new ArrayList<>();
        final Rig rig = new Rig(PLAN, this);
        final Sensor gauge = rig.sensor("D");
        final Criteria criteria;
        int inRuns;

        Watched() {
            Alarms alarms = new Alarms(new EventLog((entry, event) -> heard.add(entry), gauge.clock::seenNanos));
            Breaches breaches = new Breaches(alarms);
            LoadingStage loading = new LoadingStage(PLAN, rig);
            criteria = new Criteria(
                    PLAN, rig, loading.path, loading.schedule, limit -> new LimitCheck(limit, alarms, breaches));
            rig.watchGauges(true);
            gauge.zeroOnNextData(false);
            gauge.accept(new long[] {Nanos.SECOND, 2 * Nanos.SECOND}, new double[] {1, 1}, 0, 2, 0);
        }

        @Override
        public void reading(ChannelId channel, long timeNanos, double value) {
            heard.add(List.of(timeNanos, value));
        }

        @Override
        public void readings(ChannelId channel, long[] timesNanos, double[] values, int count) {
            inRuns += count;
            Tap.super.readings(channel, timesNanos, values, count);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void runsLeaveTheSameStateReadingsAndLogAsSingleSamples(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] times = roughTimes(random, 12_000, seed % 2 == 0 ? Nanos.SECOND / 1000 : Nanos.SECOND / 7);
        double[] values = roughValues(random, times.length, seed % 3 == 0 ? 100 : 1000);
        Watched single = new Watched();
        Watched runs = new Watched();
        for (int from = 0, to; from < times.length; from = to) {
            to = Math.min(times.length, from + 1 + random.nextInt(400));
            runs.gauge.accept(times, values, from, to, 0);
            for (int i = from; i < to; i++) {
                single.gauge.accept(times, values, i, i + 1, 0);
            }
            assertThat(SavedState.save(runs.criteria)).isEqualTo(SavedState.save(single.criteria));
        }
        assertThat(runs.heard).isEqualTo(single.heard);
        assertThat(runs.criteria.checks().get(0).evidence()).isNotNull();
        assertThat(single.inRuns).isZero();
        assertThat(runs.inRuns).isGreaterThan(times.length / 10);
    }

    /** With jitter, gaps and late samples. */
    private static long[] roughTimes(SplittableRandom random, int count, long intervalNanos) {
        long[] times = new long[count];
        long time = 2 * Nanos.SECOND;
        for (int i = 0; i < count; i++) {
            time += random.nextInt(900) == 0 ? random.nextLong(20 * Nanos.SECOND) : intervalNanos + random.nextInt(999);
            times[i] = random.nextInt(500) == 0 ? time - 3 * intervalNanos : time;
        }
        return times;
    }

    /** A swing that grows through the warning and the limit, with spikes, lost values, overloads and frozen stretches. */
    private static double[] roughValues(SplittableRandom random, int count, double digitsPerUnit) {
        double[] values = new double[count];
        for (int i = 1, frozenUntil = 0; i < count; i++) {
            double sound = 1 + 28.0 * i / count * Math.sin(i / 500.0) + 0.005 * random.nextGaussian();
            frozenUntil = random.nextInt(700) == 0 ? i + random.nextInt(40) : frozenUntil;
            values[i] = switch (random.nextInt(4000)) {
                case 0, 1, 2, 3, 4, 5 -> Double.NaN;
                case 6, 7, 8, 9, 10, 11 -> sound + random.nextGaussian();
                case 12 -> 9.9e37;
                default -> i < frozenUntil ? values[i - 1] : Math.rint(sound * digitsPerUnit) / digitsPerUnit;
            };
        }
        return values;
    }

    @Test
    void theQuickMedianIsTheOneThatSortingGives() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            int count = 1 + random.nextInt(64);
            double[] sizes = random.ints(64, 0, 1 + random.nextInt(200))
                    .mapToDouble(digits -> digits / 1000.0)
                    .toArray();
            double[] sorted = Arrays.copyOf(sizes, count);
            Arrays.sort(sorted);
            assertThat(Median.lowerOfSizes(sizes, count)).isEqualTo(sorted[(count - 1) / 2]);
        }
    }
}
