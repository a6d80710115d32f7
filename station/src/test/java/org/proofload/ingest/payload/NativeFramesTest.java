package org.proofload.ingest.payload;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.ingest.Fixtures.TEN;
import static org.proofload.ingest.Fixtures.json;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.ingest.FakeIntake;
import org.proofload.ingest.Fixtures;
import org.proofload.ingest.NativeFrames;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;

class NativeFramesTest {
    private static final String HEAD = "{'time':'2026-05-06T10:00:00Z','interval':0.001,'values':";

    private final NativeFrames frames = new NativeFrames(Fixtures.plan());

    private Event decode(String text) {
        return frames.decode(5, "proofload/data/a", json(text), false);
    }

    private void assertRefused(String text, String cause) {
        assertThat(decode(text)).isInstanceOfSatisfying(Notice.class, notice -> {
            assertThat(notice.kind()).isEqualTo(Notice.Kind.MALFORMED);
            assertThat(notice.text()).contains(cause);
        });
    }

    @Test
    void namesTakeThePlansSpellingAndOthersPassThrough() {
        Frame frame = (Frame) decode("{'Values':{'f1':[300.1,300],'SG1':[165.2,null],'Batt':12.5},'extra':[{}],"
                + "'seq':17,'interval':0.1,'time':'2026-05-06T10:00:00.000Z'}");
        assertThat(frame.stream()).isEqualTo("proofload/data/a");
        assertThat(frame.seq()).isEqualTo(17);
        assertThat(frame.arrivalNanos()).isEqualTo(5);
        assertThat(frame.timesNanos()).containsExactly(TEN, TEN + 100_000_000);
        assertThat(FakeIntake.values(List.of(frame), "F1")).containsExactly(300.1, 300.0);
        assertThat(FakeIntake.values(List.of(frame), "SG1")).containsExactly(165.2, NaN);
        assertThat(FakeIntake.values(List.of(frame), "Batt")).containsExactly(12.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaN",
                "nan",
                "-nan",
                "NAN",
                "-nan(ind)",
                "Infinity",
                "-Infinity",
                "inf",
                "-INF",
                "1.#INF",
                "None",
                "1e999",
                "'NaN'",
                "''",
                "'1,5'",
                "true"
            })
    void whatIsNoNumberSpoilsOneValue(String word) {
        Event frame = decode(HEAD + "{'F1':[1," + word + ",'3'],'nan inf':4}}");
        assertThat(FakeIntake.values(List.of(frame), "F1")).containsExactly(1.0, NaN, 3.0);
        assertThat(FakeIntake.values(List.of(frame), "nan inf")).containsExactly(4.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-05-06T12:00:00.5+02:00",
                "2026-05-06 05:00:00,500-0500",
                "2026-05-06t10:00:00.500000000000z",
                "2026-05-06T11:00:00.5+01"
            })
    void aTimeMayBeInAnyZoneThatItStates(String time) {
        assertThat(((Frame) decode("{'time':'" + time + "','values':{'F1':1}}")).firstNanos())
                .isEqualTo(TEN + 500_000_000);
    }

    @Test
    void aByteOrderMarkAClosingZeroAndUtf16AreRead() {
        String text = new String(Fixtures.frame(3), StandardCharsets.UTF_8);
        for (byte[] bytes : List.of(json("\uFEFF" + text + "\r\n\0"), text.getBytes(StandardCharsets.UTF_16))) {
            assertThat(FakeIntake.values(List.of(frames.decode(0, "t", bytes, false)), "F1"))
                    .containsExactly(3.0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                          | not a JSON object
            {'values':{'F1':1}}                                         | no 'time'
            {'time':'2026-05-06T10:00:00','values':{'F1':1}}            | has no zone
            {'time':1778061600,'values':{'F1':1}}                       | is not like
            {'time':'2026-02-30T10:00:00Z','values':{'F1':1}}           | there is no time
            {'time':'9999-05-06T10:00:00Z','values':{'F1':1}}           | between 1970 and 2200
            {'time':'2026-05-06T10:00:00Z','values':{'F1':[1,2]}}       | no interval
            {'time':'2026-05-06T10:00:00Z','values':{'F1':1,'f1':2}}    | F1 twice
            {'time':'2026-05-06T10:00:00Z','values':{'F1':[[1]]}}       | in place of a number
            {'time':'2026-05-06T10:00:00Z','values':{'F1':1,5}}         | not valid JSON
            {'time':'2026-05-06T10:00:00Z','values':{}}                 | no 'values'
            {'time':'2026-05-06T10:00:00Z','seq':-1,'values':{'F1':1}}  | whole number
            {'time':'2026-05-06T10:00:00Z','values':{'F1':1}} {}        | one frame
            {'time':'2026-05-06T10:00:00Z','interval':1e30,'values':{'F1':[1,2]}} | past the year
            """)
    void aFaultyFrameNamesItsCause(String text, String cause) {
        assertRefused(text, cause);
    }

    private static String channels(int from, int to, int samples) {
        String values = "[" + "123.4567,".repeat(samples - 1) + "1]";
        return IntStream.range(from, to)
                .mapToObj(i -> "'C" + i + "':" + values)
                .collect(Collectors.joining(",", HEAD + "{", "}}"));
    }

    @Test
    void aSecondOf256ChannelsAtOneKilohertzPasses() {
        Frame frame = (Frame) decode(channels(0, 256, 1000));
        assertThat(frame.samples()).isEqualTo(256_000);
        assertThat(frame.lastNanos()).isEqualTo(TEN + 999_000_000);
    }

    @Test
    void limitsOfSamplesNestingAndNamesAreKept() {
        assertRefused(channels(0, 2, 500_001), "more than 1000000 samples");
        assertRefused("{'x':" + "[".repeat(100), "nesting");
        assertRefused(channels(0, ChannelLookup.MOST_UNLISTED + 1, 1), "different names");
        assertThat(decode(HEAD + "{'F1':1}}")).isInstanceOf(Frame.class);
        assertThat(frames.decode(0, "t".repeat(513), Fixtures.frame(1), false)).isInstanceOf(Notice.class);
    }

    @Test
    void aRefusedMessageUsesUpNoNames() {
        assertRefused(channels(0, ChannelLookup.MOST_UNLISTED + 1, 1), "different names");

        assertThat(decode(HEAD + "{'F1':1,'Spare':2}}")).isInstanceOf(Frame.class);
    }

    @Test
    void aRetainedFrameIsMarked() {
        assertThat(((Frame) frames.decode(0, "t", Fixtures.frame(1), true)).origin())
                .isEqualTo(Frame.Origin.RETAINED);
    }
}
