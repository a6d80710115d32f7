package org.proofload.report.chapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.monitor.Nanos.SECOND;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Command;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.log.AlarmKey;
import org.proofload.monitor.internal.log.CommandGiven;
import org.proofload.monitor.internal.log.LogEvent;

/** What keeps a report's memory flat must not change what it shows. */
class ThinningTest {
    @Test
    void oneSampleInAMillionStillShowsAtItsOwnTime() {
        MinMaxTrace trace = new MinMaxTrace(1024);
        Random noise = new Random(1);
        for (int i = 0; i < 1_000_000; i++) {
            trace.add(i * SECOND / 100, i == 123_457 ? 50 : i == 900_001 ? -40 : noise.nextDouble(), false);
        }

        MinMaxTrace.Points points = trace.points();

        assertThat(points.values()).hasSizeLessThanOrEqualTo(2048).contains(50, -40);
        assertThat(points.timesNanos()).isSorted().contains(123_457 * SECOND / 100);
    }

    @Test
    void silenceMissingValuesAndAnEarlyEndAreGapsButASlowerRateIsNot() {
        ChannelStatistics statistics = new ChannelStatistics("W", "mm", 1024, 0);
        IntStream.range(0, 100)
                .filter(t -> t < 20 || t >= 30)
                .forEach(t -> statistics.add(t * SECOND, t >= 50 && t < 60 ? Double.NaN : 1));
        IntStream.range(50, 100).forEach(t -> statistics.add(2 * SECOND * t, 1));
        statistics.end(300 * SECOND);

        assertThat(statistics.longestGaps())
                .containsExactly(
                        new ChannelStatistics.Gap(19 * SECOND, 30 * SECOND),
                        new ChannelStatistics.Gap(49 * SECOND, 60 * SECOND),
                        new ChannelStatistics.Gap(198 * SECOND, 300 * SECOND));
        assertThat(Arrays.stream(statistics.trace.points().values()).filter(Double::isNaN))
                .hasSize(2);
        assertThat(statistics.invalid()).isEqualTo(10);
    }

    @Test
    void gapThatChannelsShareIsOneOutage() {
        List<ChannelStatistics> channelStatistics = List.of(
                new ChannelStatistics("A", "", 2, 0),
                new ChannelStatistics("B", "", 2, 0),
                new ChannelStatistics("C", "", 2, 0));
        for (int t = 0; t < 100; t++) {
            for (ChannelStatistics statistics : channelStatistics) {
                statistics.add(t * SECOND, t > 20 && t < (statistics.name.equals("B") ? 80 : 40) ? Double.NaN : 1);
            }
        }

        assertThat(SharedGap.of(channelStatistics))
                .extracting(SharedGap::channels)
                .containsExactly(List.of("A", "C"), List.of("B"));
    }

    @Test
    void shortRampAndPeakSurviveALongNoisyHoldWithALateGauge() {
        LoadResponseCurve response = new LoadResponseCurve();
        Random noise = new Random(2);
        int lag = 30;
        for (int t = 0; t < 200_000; t++) {
            response.load(t * SECOND, Math.min(t, 100), false);
            double gaugeTime = t - lag + 0.5;
            if (gaugeTime > 0) {
                double held = t == 77_777 ? 25 : 10 + noise.nextGaussian() / 10;
                response.gauge(Math.round(gaugeTime * SECOND), gaugeTime < 100 ? gaugeTime / 10 : held, false);
            }
        }

        double[] gauge = response.gaugeValues();
        double[] load = response.loadValues();
        assertThat(gauge).hasSizeLessThanOrEqualTo(3000).contains(25);
        assertThat(IntStream.range(0, load.length).filter(i -> load[i] < 100).boxed())
                .hasSizeGreaterThan(10)
                .allSatisfy(i -> assertThat(load[i]).isCloseTo(10 * gauge[i], within(1e-9)));
    }

    @Test
    void floodOfTheStationsLinesCrowdsOutNoCommandStopOrAlarm() {
        Logbook log = new Logbook();
        for (int i = 0; i < 30_000; i += 2) {
            add(
                    log,
                    i,
                    i == 10_000
                            ? new LogEvent.VerdictChanged(Verdict.STOP, List.of("Too far."))
                            : new LogEvent.VerdictChanged(Verdict.HOLD, List.of()));
            add(
                    log,
                    i + 1,
                    switch (i) {
                        case 15_000 ->
                            new CommandGiven(
                                    new Command(0, Command.Kind.DROP, "site engineer", "torn off", "W"), "W", true, "");
                        case 16_000 ->
                            new LogEvent.AlarmRaised(
                                    new AlarmKey(AlarmKey.Cause.FAULT, "frozen W"), "W is frozen.", true);
                        default -> new LogEvent.FramesMissing("all", 1, i);
                    });
        }

        assertThat(log.overrides()).extracting(LogEntry::text).containsExactly("Dropped W.");
        assertThat(log.station.all())
                .extracting(line -> line.text + " " + line.holds)
                .containsExactly("HOLD. 5000", "STOP. Too far. 0", "HOLD. 0", "HOLD. 9998");
        assertThat(log.faults.lines())
                .extracting(fault -> fault.first.text() + " " + fault.times)
                .containsExactly("1 frame missing on all before seq 0. 14998", "W is frozen. 1");
    }

    @Test
    void ofManyDifferentRemarksTheFirstAndTheLast30AreKept() {
        Logbook log = new Logbook();
        for (int i = 0; i < 1000; i++) {
            add(log, i, new LogEvent.Repaired("W" + i));
        }

        assertThat(log.station.all()).hasSize(60).noneMatch(line -> line.first.id() >= 30 && line.first.id() < 970);
        assertThat(log.station.leftOut()).isEqualTo(940);
    }

    private static void add(Logbook log, long id, LogEvent event) {
        log.add(new LogEntry(id, Instant.EPOCH, null, event.kind(), event.text(), event.by(), event.reason()), event);
    }
}
