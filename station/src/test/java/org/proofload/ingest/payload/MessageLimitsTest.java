package org.proofload.ingest.payload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proofload.testing.Texts.numbered;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.proofload.ingest.FakeIntake;
import org.proofload.ingest.Fixtures;
import org.proofload.monitor.Frame;

class MessageLimitsTest {
    private static final String TOO_MANY = "it holds more than 1000000 samples";
    private static final String JSON = "payload: json, topics: rig/#, ";

    @Test
    void aFrameHoldsAMillionSamplesOverAllItsChannels() {
        assertThat(frame(500_000, 500_000, 500_000).samples()).isEqualTo(1_000_000);
        assertThatThrownBy(() -> frame(500_001, 500_001, 500_000)).hasMessage(TOO_MANY);
        assertThatThrownBy(() -> frame(1_000_001, 1, 1)).hasMessage(TOO_MANY);
    }

    private static Frame frame(int times, int loads, int widths) {
        return new Frame(
                0,
                "rig",
                0,
                Frame.Origin.SOURCE,
                LongStream.range(0, times).toArray(),
                List.of(new Frame.Series("F1", new double[loads]), new Frame.Series("w1", new double[widths])));
    }

    @Test
    void samplesWithTimesOfTheirOwnAreGatheredUpToAMillion() {
        ChannelMapping load =
                new ChannelLookup(Fixtures.plan().channels()::find, List.of(), List.of()).find("rig", "F1");
        FrameBuilder.Batch batch = new FrameBuilder().batch();
        for (int i = 0; i < 1_000_000; i++) {
            batch.add(load, i, 1);
        }
        assertThat(FakeIntake.frames(batch.events(0, "rig", Frame.Origin.SOURCE)))
                .extracting(Frame::samples)
                .containsExactly(1_000_000);
        assertThatThrownBy(() -> batch.add(load, 1_000_000, 1)).hasMessage(TOO_MANY);
    }

    @Test
    void recordsTimesListedChannelsAreAtMostAMillion() {
        Reader reader = new Reader(JSON + "time: t, channels: [F1, w1, SG1, L1]");
        assertThat(reader.take("rig/a", "[" + "{},".repeat(250_000) + "{}]").faults())
                .contains(TOO_MANY);
        assertThat(FakeIntake.frames(reader.events)).isEmpty();
    }

    @Test
    void aMappedRecordThatWasRefusedForItsSizeIsNoRepeatWhenItComesSmaller() {
        Reader reader = new Reader(JSON + "time: t, timeUnit: ms, seq: n");
        String head = LongStream.range(0, 1000)
                .mapToObj(i -> "" + (Fixtures.TEN / 1_000_000 + i))
                .collect(Collectors.joining(",", "{'n':1,'t':[", "],"));
        String channel = "'C#':[" + "7,".repeat(999) + "7]";
        assertThat(reader.take("rig/a", head + numbered(1001, channel, ",") + "}")
                        .faults())
                .contains(TOO_MANY);
        assertThat(reader.take("rig/a", head + numbered(1, channel, ",") + "}").values("C1"))
                .hasSize(1000);
    }

    @Test
    void aCampbellRecordThatWasRefusedForItsMessagesSizeIsNoRepeatWhenItComesAlone() {
        Reader reader = new Reader(VendorPayloadTest.CAMPBELL);
        String head = "{'head':{'fields':[" + numbered(1000, "{'name':'C#'}", ",") + "]},'data':[";
        String record = "{'time':'2026-05-06T12:00:00','no':#,'vals':[" + "7,".repeat(999) + "7]}";
        assertThat(reader.take("cs/Fast", head + numbered(1001, record, ",") + "]}")
                        .faults())
                .contains(TOO_MANY);
        assertThat(reader.take("cs/Fast", head + numbered(1, record, ",") + "]}")
                        .values("C1"))
                .containsExactly(7.0);
    }

    @Test
    void aPubSubMessageHoldsAMillionSamplesOverAllItsWritersAndIsRefusedWhole() {
        Reader reader = new Reader(VendorPayloadTest.PUBSUB);
        String set = "{'DataSetWriterId':#,'SequenceNumber':1,'Timestamp':'2026-05-06T10:00:00Z','Payload':{"
                + numbered(1000, "'C#':7", ",") + "}}";
        assertThat(reader.take("ua/a", "[" + numbered(1001, set, ",") + "]").faults())
                .contains(TOO_MANY);
        assertThat(reader.take("ua/a", numbered(1, set, ",")).values("C1")).containsExactly(7.0);
    }

    @Test
    void aTopicHasAtMost512Characters() {
        Reader reader = new Reader("topics: '#'")
                .take("t".repeat(512), Fixtures.frame(1))
                .take("t".repeat(513), Fixtures.frame(2));
        assertThat(reader.values("F1")).containsExactly(1.0);
        assertThat(reader.faults()).contains("its topic has more than 512 characters");
    }

    @Test
    void jsonIsAtMost32Deep() {
        Reader reader = new Reader(JSON + "time: none");
        for (int depth : new int[] {32, 33}) {
            reader.take("rig/a", "{'F1':" + depth + ",'x':" + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}");
        }
        assertThat(reader.values("F1")).containsExactly(32.0);
        assertThat(reader.faults()).contains("nesting depth (33)");
    }
}
