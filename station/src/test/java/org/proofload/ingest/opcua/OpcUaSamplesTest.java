package org.proofload.ingest.opcua;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.ingest.Fixtures.TEN;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.junit.jupiter.api.Test;
import org.proofload.ingest.FakeIntake;
import org.proofload.ingest.Fixtures;
import org.proofload.ingest.payload.ChannelLookup;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;

/** Steady values, by a server's clock that the test sets. Times are milliseconds after ten. */
class OpcUaSamplesTest {
    private final Plan plan = Fixtures.plan("type: opcua, url: 'opc.tcp://gateway', channels: {F1: i=1}");
    private final Source.OpcUa source = (Source.OpcUa) plan.sources().get(0);
    private final OpcUaSamples samples = new OpcUaSamples(source);
    private long samplingNanos;
    private final List<OpcUaChannel> load = List.of(new OpcUaChannel(
            new ChannelLookup(plan.channels()::find, source.inputs(), List.of())
                    .listed()
                    .get(0),
            () -> samplingNanos));
    private final List<Event> events = new ArrayList<>();

    private static DateTime at(long millis) {
        return new DateTime(Instant.ofEpochSecond(0, TEN).plusMillis(millis));
    }

    private void change(Double value, DateTime sourceTime, long serverMillis) {
        StatusCode status = value == null ? StatusCode.BAD : StatusCode.GOOD;
        DataValue data = new DataValue(new Variant(value), status, sourceTime, at(serverMillis));
        events.addAll(samples.events(0, List.of(new OpcUaSamples.Change(load, data))));
    }

    private void tick(long from, long to) {
        for (long millis = from; millis <= to; millis += 200) {
            events.addAll(samples.events(
                    0, List.of(new OpcUaSamples.Change(List.of(), new DataValue(new Variant(at(millis)))))));
        }
    }

    private List<Long> millis() {
        return FakeIntake.times(events, "F1").stream()
                .map(time -> (time - TEN) / 1_000_000)
                .toList();
    }

    private void begin() {
        tick(0, 0);
        change(1.0, at(-3_600_000), 0);
    }

    @Test
    void aSteadyValueIsRepeatedWithinASecondButOnlyWhileTheClockRuns() {
        begin();
        tick(200, 2000);
        tick(2000, 2000);
        assertThat(millis()).containsExactly(600L, 1200L, 1800L);
    }

    @Test
    void aServerThatLooksEveryThreeSecondsGivesOneSampleForEachLook() {
        samplingNanos = 3 * Fixtures.SECOND;
        begin();
        for (long look = 3000; look <= 9000; look += 3000) {
            tick(look - 2800, look);
            change((double) look, at(look), look);
        }
        tick(9200, 18_400);

        assertThat(millis()).containsExactly(3000L, 6000L, 9000L, 12_000L, 15_000L);
    }

    /** A publish of the server's time and of values that have none, which arrives at that time. */
    private void unstamped(long clockMillis, long arrivalMillis, double... values) {
        List<OpcUaSamples.Change> changes = new ArrayList<>();
        for (double value : values) {
            changes.add(new OpcUaSamples.Change(load, new DataValue(new Variant(value), StatusCode.GOOD, null, null)));
        }
        changes.add(new OpcUaSamples.Change(List.of(), new DataValue(new Variant(at(clockMillis)))));
        events.addAll(samples.events(TEN + arrivalMillis * 1_000_000, changes));
    }

    @Test
    void valuesWithoutTimestampsAreSpreadOverTheTimeSinceThePublishBefore() {
        unstamped(0, 0, 0);
        unstamped(200, 200, 1, 2, 3, 4);

        assertThat(millis()).containsExactly(50L, 100L, 150L, 200L);
    }

    @Test
    void valuesWithoutTimestampsThatHaveWaitedAreCountedAndNeverLive() {
        unstamped(0, 0, 0);
        unstamped(200, 200, 1);
        // After a cut come the publish that was on its way, and then the queue in two parts.
        unstamped(400, 5400, 2);
        unstamped(5400, 5410, 3, 4, 5);
        unstamped(5400, 5420, 6, 7);
        unstamped(6600, 6600, 8);

        List<Frame> live = FakeIntake.frames(events).stream()
                .filter(frame -> frame.origin() == Frame.Origin.SOURCE)
                .toList();
        assertThat(FakeIntake.values(live, "F1")).containsExactly(1.0, 8.0);
        assertThat(FakeIntake.values(events, "F1")).containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0);
        assertThat(FakeIntake.notices(events, Notice.Kind.DATA_LOST))
                .singleElement()
                .satisfies(gap -> {
                    assertThat(gap.text()).startsWith("6 values without timestamps");
                    assertThat(gap.channels()).containsExactly("F1");
                });
    }

    @Test
    void aFirstValueAndOneThatComesAgainAreCounted() {
        begin();
        for (int i = 1; i < 100; i++) {
            change(1.0, at(-3_600_000), i);
        }

        assertThat(millis()).isEmpty();
        assertThat(FakeIntake.notices(events, Notice.Kind.INFO))
                .extracting(Notice::text)
                .satisfiesExactly(
                        first -> assertThat(first).contains("first values", "(1 so far)"),
                        second -> assertThat(second).contains("(100 so far)"));
    }

    @Test
    void aSourceThatStampsEveryMeasurementIsNotRepeatedWhenItStops() {
        begin();
        for (long millis = 200; millis <= 800; millis += 200) {
            change(600.0, at(millis), millis);
            tick(millis, millis);
        }
        tick(1000, 10_000);

        assertThat(millis()).containsExactly(200L, 400L, 600L, 800L);
    }

    @Test
    void aSourceThatRefreshesItsStampOnlyNowAndThenIsStillRepeated() {
        begin();
        for (long millis = 10_000; millis <= 50_000; millis += 10_000) {
            change(600.0, at(millis), millis);
        }
        tick(50_000, 51_000);

        assertThat(millis()).endsWith(50_000L, 50_600L);
    }

    @Test
    void aChangingValueIsNeverRepeated() {
        begin();
        for (int i = 1; i <= 10; i++) {
            change((double) i, at(200L * i), 200L * i);
            tick(200L * i, 200L * i);
        }
        assertThat(millis()).hasSize(10);
    }

    @Test
    void repeatsFollowTheSourcesClockOnceAChangeHasShownIt() {
        begin();
        change(2.0, at(7_200_100), 100);
        tick(200, 1000);
        assertThat(millis()).containsExactly(7_200_100L, 7_200_600L);
    }

    @Test
    void aChangeThatARepeatHasOvertakenIsStillSeen() {
        begin();
        tick(200, 800);
        change(2.0, at(500), 900);
        assertThat(FakeIntake.values(events, "F1")).containsExactly(1.0, 2.0);
        assertThat(FakeIntake.times(events, "F1")).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aBadValueIsMissingTakesTheServersTimeAndEndsTheRepeats() {
        begin();
        change(null, DateTime.NULL_VALUE, 100);
        tick(200, 3000);
        assertThat(FakeIntake.values(events, "F1")).containsExactly(NaN);
        assertThat(millis()).containsExactly(100L);
    }

    @Test
    void aPublishOfMoreThanAMillionSamplesIsSplitAndLosesNone() {
        Source.OpcUa blocks = (Source.OpcUa)
                Fixtures.plan("type: opcua, url: 'opc.tcp://gateway', channels: {F1: {node: i=1, interval: 1 ms}}")
                        .sources()
                        .get(0);
        List<OpcUaChannel> channel = List.of(new OpcUaChannel(
                new ChannelLookup(plan.channels()::find, blocks.inputs(), List.of())
                        .listed()
                        .get(0),
                () -> 0));
        Variant block = new Variant(Collections.nCopies(10_000, 1.0).toArray(Double[]::new));
        // The first is whatever the server had, and does not count.
        List<OpcUaSamples.Change> changes = IntStream.rangeClosed(0, 101)
                .mapToObj(i -> new OpcUaSamples.Change(channel, new DataValue(block, StatusCode.GOOD, at(10_000L * i))))
                .toList();
        List<Event> published = new OpcUaSamples(blocks).events(0, changes);
        assertThat(FakeIntake.notices(published, Notice.Kind.MALFORMED)).isEmpty();
        assertThat(FakeIntake.frames(published).stream()
                        .mapToInt(Frame::samples)
                        .sum())
                .isEqualTo(1_010_000);
    }
}
