package org.proofload.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;
import org.proofload.testing.Plans;

class LiveHistoryTest {
    private static final Plan PLAN = Plans.example("de-beek");
    private static final long SECOND = 1_000_000_000;
    private static final long START = 1_778_061_600 * SECOND;
    private static final ChannelId LVDT = ChannelId.of(PLAN, PLAN.channels().get("LVDT1"));
    private static final ChannelId LOAD = ChannelId.TOTAL_LOAD;

    private final LiveHistory history = new LiveHistory(PLAN);

    @Test
    void twoDaysKeepTheirPeaksAndGapsInBoundedMemoryWithTheLatestFinest() {
        Random noise = new Random(1);
        long end = START + 48 * 3600 * SECOND;
        long peak = START + 1234 * SECOND;
        long trough = START + 99_999 * SECOND;
        long silence = START + 50_000 * SECOND;
        for (long time = START; time < end; time += SECOND / 10) {
            if (time < silence || time > silence + 5 * SECOND) {
                history.reading(LOAD, time, time == peak ? 900 : time == trough ? -70 : noise.nextDouble());
            }
        }

        TracePoints all = whole(LOAD);
        assertThat(all.size()).isLessThanOrEqualTo(16_384);
        for (TracePoints points : List.of(all, all.thinned(100))) {
            assertThat(timesOf(points, 900)).containsExactly(peak);
            assertThat(timesOf(points, -70)).containsExactly(trough);
            assertThat(timesOf(points, Float.NaN)).containsExactly(silence - SECOND / 10 + 1);
        }
        assertThat(all.thinned(100).size()).isBetween(40, 100);
        assertThat(history.trace(LOAD, end - 60 * SECOND, end).size()).isEqualTo(600);
    }

    @Test
    void briefRampKeepsItsShapeInALongTest() {
        Random noise = new Random(1);
        for (int second = 0; second < 48 * 3600; second++) {
            double load = Math.max(0, Math.min(600, 25 * (second - 1000)));
            history.reading(LOAD, START + second * SECOND, load + noise.nextDouble());
        }
        TracePoints points = whole(LOAD).thinned(1600);
        assertThat(points.indexOf(START + 1025 * SECOND) - points.indexOf(START + 1000 * SECOND))
                .isEqualTo(25);
    }

    @Test
    void missingValueIsAGapAndASlowCameraIsNot() {
        for (int i = 0; i < 20; i++) {
            history.reading(LVDT, START + 10 * SECOND * i, i == 7 ? Double.NaN : i);
        }
        assertThat(timesOf(whole(LVDT), Float.NaN)).containsExactly(START + 70 * SECOND);
    }

    @Test
    void clockThatLeapsDecadesCostsNoDetail() {
        for (int i = 0; i < 2000; i++) {
            history.reading(LVDT, (i < 1000 ? 0 : START) + i * SECOND, i);
        }
        assertThat(whole(LVDT).thinned(400).size()).isBetween(200, 400);
    }

    @Test
    void timeGoingBackKeepsThePastInOrderAndHasPagesReload() {
        history.reading(LVDT, START + 300 * SECOND, 1);
        history.reading(LVDT, START + 301 * SECOND, 2);
        String before = history.edition();

        history.reading(LVDT, START, 3);

        TracePoints points = whole(LVDT);
        assertThat(IntStream.range(0, points.size()).mapToObj(points::value)).containsExactly(1f, 2f, Float.NaN, 3f);
        assertThat(IntStream.range(0, points.size()).mapToObj(points::nanos)).isSorted();
        assertThat(history.edition()).isNotEqualTo(before);
    }

    @Test
    void floodOfFaultsNeverPushesANoteOutOfTheLog() {
        history.logged(entry(1, LogEntry.Kind.NOTE));
        IntStream.rangeClosed(2, 50_000).forEach(id -> history.logged(entry(id, LogEntry.Kind.CONDITION)));

        List<LogEntry> log = history.log(0, Long.MAX_VALUE, Integer.MAX_VALUE);
        assertThat(log).hasSizeLessThanOrEqualTo(LiveHistory.MOST_ENTRIES);
        assertThat(log).extracting(LogEntry::id).startsWith(1L).endsWith(50_000L);
    }

    @Test
    void eachNewHeightLeavesOneSnapshot() {
        long time = START;
        for (int load : new int[] {600, 600, 0, 1000}) {
            time += SECOND;
            history.reading(LOAD, time, load);
            history.reading(LVDT, time, load / 100.0);
            history.logged(entry(1, LogEntry.Kind.STEP));
        }
        assertThat(history.snapshots())
                .containsExactly(
                        new StepSnapshots.Shape(600, Map.of("LVDT1", 6f)),
                        new StepSnapshots.Shape(1000, Map.of("LVDT1", 10f)));
    }

    private TracePoints whole(ChannelId channel) {
        return history.trace(channel, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    private static List<Long> timesOf(TracePoints points, float value) {
        return IntStream.range(0, points.size())
                .filter(i -> Float.compare(points.value(i), value) == 0)
                .mapToObj(points::nanos)
                .toList();
    }

    private static LogEntry entry(long id, LogEntry.Kind kind) {
        return new LogEntry(id, Instant.EPOCH, null, kind, "text", null, null);
    }
}
