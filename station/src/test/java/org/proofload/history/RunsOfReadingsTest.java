package org.proofload.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;
import org.proofload.testing.Plans;

class RunsOfReadingsTest {
    private static final Plan PLAN =
            Plans.parse(Plans.deBeekWith("unit: microstrain}", "unit: microstrain, staleAfter: 2 s}"));

    @Test
    void runsGiveTheTracesAndCheckpointsOfSingleReadings() {
        LiveHistory single = new LiveHistory(PLAN);
        LiveHistory runs = new LiveHistory(PLAN);
        HistoryCutter singleCut = new HistoryCutter(PLAN);
        HistoryCutter runsCut = new HistoryCutter(PLAN);
        SplittableRandom random = new SplittableRandom(1);
        for (ChannelId channel : ChannelId.all(PLAN)) {
            long time = 1000 * Nanos.SECOND;
            for (int run = 0; run < 200; run++) {
                time -= random.nextInt(50) == 0 ? 9 * Nanos.SECOND : 0;
                long[] times = new long[1 + random.nextInt(60)];
                double[] values =
                        random.ints(times.length, 0, 9).asDoubleStream().toArray();
                for (int i = 0; i < times.length; i++) {
                    time += 1 + random.nextLong(random.nextInt(200) == 0 ? 5 * Nanos.SECOND : Nanos.SECOND / 50);
                    times[i] = time;
                    for (Listener listener : List.of(single, singleCut)) {
                        listener.reading(channel, time, values[i]);
                    }
                }
                List.of(runs, runsCut).forEach(listener -> listener.readings(channel, times, values, times.length));
            }
            assertThat(points(runs, channel)).hasSizeGreaterThan(500).isEqualTo(points(single, channel));
        }
        assertThat(runsCut.save()).containsExactlyElementsOf(singleCut.save());
    }

    private static List<String> points(LiveHistory history, ChannelId channel) {
        TracePoints points = history.trace(channel, Long.MIN_VALUE, Long.MAX_VALUE);
        return IntStream.range(0, points.size())
                .mapToObj(i -> points.nanos(i) + " " + points.value(i))
                .toList();
    }
}
