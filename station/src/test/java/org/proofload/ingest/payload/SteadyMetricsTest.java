package org.proofload.ingest.payload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.ingest.Fixtures.SECOND;
import static org.proofload.ingest.payload.SparkplugPayloadTest.DBIRTH;
import static org.proofload.ingest.payload.SparkplugPayloadTest.DDATA;
import static org.proofload.ingest.payload.SparkplugPayloadTest.NBIRTH;
import static org.proofload.ingest.payload.SparkplugPayloadTest.NCMD;
import static org.proofload.ingest.payload.SparkplugPayloadTest.NDEATH;
import static org.proofload.ingest.payload.SparkplugPayloadTest.aliased;
import static org.proofload.ingest.payload.SparkplugPayloadTest.life;
import static org.proofload.ingest.payload.SparkplugPayloadTest.load;
import static org.proofload.ingest.payload.SparkplugPayloadTest.message;
import static org.proofload.ingest.payload.SparkplugPayloadTest.named;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;
import org.eclipse.tahu.protobuf.SparkplugBProto;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.Metric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.ingest.FakeIntake;
import org.proofload.ingest.Fixtures;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;

/** A node that reports by exception. Its load is 600 from its birth at 1 s, and message n is stamped n s after ten. */
class SteadyMetricsTest {
    private static final long TEN_MILLIS = Fixtures.TEN / 1_000_000;

    private Reader reader = born("");

    private static Reader born(String keys) {
        return new Reader("payload: sparkplug" + keys)
                .take(NBIRTH, life(3))
                .take(DBIRTH, message(1, load(5).setDoubleValue(600), named("w1", 6, DataType.Double)));
    }

    private static Metric.Builder width() {
        return aliased(6).setDoubleValue(0.1);
    }

    private void otherChanges(int from, int to) {
        IntStream.rangeClosed(from, to).forEach(n -> reader.take(DDATA, message(n, width())));
    }

    private boolean isAskedAfter(double seconds) {
        reader.replies.clear();
        reader.now += Math.round(seconds * SECOND);
        reader.events.addAll(reader.payload.idle(reader.now));
        return reader.replies.containsKey(NCMD);
    }

    @Test
    void anUnchangedValueIsRepeatedASecondBehindTheNodesLaterMessages() {
        otherChanges(2, 5);

        assertThat(reader.values("F1")).containsOnly(600.0);
        assertThat(reader.times("F1")).containsExactly(SECOND, 2 * SECOND, 3 * SECOND, 4 * SECOND);
        assertThat(reader.values("w1")).hasSize(5);
    }

    @Test
    void aSilentNodeIsAskedAndGivesNoReadingUntilItAnswers() {
        assertThat(isAskedAfter(0.9)).isFalse();
        assertThat(isAskedAfter(0.2)).isTrue();
        assertThat(isAskedAfter(1)).isFalse();
        assertThat(isAskedAfter(60)).isTrue();
        assertThat(reader.values("F1")).hasSize(1);
        assertThat(reader.notices(Notice.Kind.INFO)).singleElement().asString().contains("repeat: false");

        reader.take(NBIRTH, life(3)).take(DBIRTH, message(257, load(5).setDoubleValue(600)));
        assertThat(reader.times("F1")).containsExactly(SECOND, 257 * SECOND);
    }

    @Test
    void aNodeWhoseClockHasStoppedGivesNoNewReading() {
        reader.take(NBIRTH, life(3)).take(DBIRTH, message(1, load(5).setDoubleValue(600)));

        assertThat(reader.values("F1")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gap", "cut", "unreadable", "death", "device death", "rebirth", "history", "null"})
    void nothingIsRepeatedOnceAChangeMayHaveBeenMissed(String what) {
        switch (what) {
            case "gap" -> {}
            case "cut" -> {
                reader.payload.interrupted();
                otherChanges(2, 2);
            }
            case "unreadable" -> reader.take(DDATA, message(2, aliased(5).setTimestamp(7)));
            case "death" -> reader.take(NDEATH, life(3));
            case "device death" -> reader.take("spBv1.0/site/DDEATH/edge/rig", message(2));
            case "rebirth" -> reader.take(DBIRTH, message(2, named("w1", 6, DataType.Double)));
            case "history" -> reader.take(DDATA, message(2, aliased(5).setIsHistorical(true)));
            default -> reader.take(DDATA, message(2, aliased(5).setIsNull(true)));
        }
        IntStream.rangeClosed(3, 9).forEach(n -> reader.take("spBv1.0/site/NBIRTH/other", life(n)));
        otherChanges(3, 9);

        assertThat(reader.values("F1")).containsOnlyOnce(600.0);
    }

    @Test
    void aDeadNodeIsNotAskedAndRepeatFalseNeitherAsksNorRepeats() {
        reader.take(NDEATH, life(3));
        assertThat(isAskedAfter(60)).isFalse();

        reader = born(", repeat: false");
        otherChanges(2, 9);
        assertThat(isAskedAfter(60)).isFalse();
        assertThat(reader.values("F1")).hasSize(1);
    }

    @Test
    void aChangeThatARepeatHasOvertakenIsStillSeen() {
        otherChanges(2, 4);
        reader.take(DDATA, message(5, aliased(5).setDoubleValue(700).setTimestamp(TEN_MILLIS + 2500)));

        assertThat(reader.values("F1")).endsWith(600.0, 700.0);
        assertThat(reader.times("F1")).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aMetricWhoseChangesWaitOnTheNodeIsRepeatedAndAskedForThatMuchLater() {
        otherChanges(2, 2);
        reader.take(DDATA, message(3, aliased(5).setDoubleValue(1).setTimestamp(TEN_MILLIS + 1001), load(5)));
        assertThat(isAskedAfter(2.9)).isFalse();
        assertThat(isAskedAfter(0.2)).isTrue();

        otherChanges(4, 6);
        assertThat(reader.values("F1")).containsExactly(600.0, 1.0, 0.0);
        otherChanges(7, 7);
        assertThat(reader.times("F1")).endsWith(3 * SECOND, 4_001_000_000L);
    }

    @Test
    void aNodeThatSendsOnAScheduleIsAskedOnlyWhenAScanIsOverdue() {
        // Messages 256 apart follow each other in sequence, so these come every 257 s.
        IntStream.range(0, 3).forEach(scan -> reader.take(DDATA, message(2 + 257 * scan, width())));

        assertThat(isAskedAfter(300)).isFalse();
        assertThat(isAskedAfter(100)).isTrue();
    }

    private static byte[] stamped(long millis, byte[] message) {
        try {
            return SparkplugBProto.Payload.parseFrom(message).toBuilder()
                    .setTimestamp(millis)
                    .build()
                    .toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void loadChangesAt(double... seconds) {
        for (int i = 0; i < seconds.length; i++) {
            long millis = TEN_MILLIS + Math.round(seconds[i] * 1000);
            reader.take(DDATA, stamped(millis, message(2 + i, aliased(5).setDoubleValue(601 + i))));
        }
    }

    private void bornAgainAt(int second, double value) {
        reader.take(NBIRTH, life(3))
                .take(DBIRTH, stamped(TEN_MILLIS + 1000L * second, message(1, load(5).setDoubleValue(value))));
    }

    @Test
    void aBirthIsNoNewerThanTheLastScanOfAMetricThatIsMeasuredSeldom() {
        loadChangesAt(10, 30, 40, 70);
        int before = reader.times("F1").size();
        IntStream.of(72, 74, 79, 82, 84, 93).forEach(second -> bornAgainAt(second, 604));

        assertThat(reader.times("F1").stream().skip(before - 1)).containsExactly(70 * SECOND, 80 * SECOND, 90 * SECOND);
        bornAgainAt(95, 700);
        assertThat(reader.values("F1")).endsWith(604.0, 700.0);
    }

    @Test
    void changesThatAreRareButIrregularSayNothingOfTheScan() {
        loadChangesAt(10, 33, 43, 70.5);
        bornAgainAt(72, 604);

        assertThat(reader.times("F1")).endsWith(72 * SECOND);
    }

    @Test
    void aChangeBetweenTheSupposedScansShowsThatTheyWereChance() {
        loadChangesAt(10, 30, 40, 70, 83);
        bornAgainAt(85, 605);

        assertThat(reader.times("F1")).endsWith(85 * SECOND);
    }

    @Test
    void aBirthsOldStampIsThatOfTheLastChangeUnlessRepeatsAreOff() {
        byte[] birth = message(2, load(5).setDoubleValue(7).setTimestamp(TEN_MILLIS - 60_000));
        assertThat(reader.take(DBIRTH, birth).times("F1")).containsExactly(SECOND, 2 * SECOND);

        reader = born(", repeat: false").take(DBIRTH, birth);

        assertThat(FakeIntake.frames(reader.events)).last().satisfies(frame -> {
            assertThat(frame.origin()).isEqualTo(Frame.Origin.RETAINED);
            assertThat(frame.firstNanos()).isEqualTo(Fixtures.TEN - 60 * SECOND);
        });
    }
}
