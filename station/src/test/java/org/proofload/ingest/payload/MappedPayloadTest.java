package org.proofload.ingest.payload;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.ingest.Fixtures.SECOND;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.ingest.FakeIntake;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;

/** The general JSON mapping, on look-alikes of the makers' examples. */
public class MappedPayloadTest {
    static final String JSON = "payload: json, topics: rig/#, ";
    static final String GEO_MAPPING =
            JSON + "records: properties.observations, names: properties.observationNames, time: $key";
    public static final String GEO = """
            {'type':'Feature','geometry':{'type':'Point','coordinates':[4.4,52.0,0]},
             'properties':{'loggerID':'L1','observationNames':['F1','w1'],
             'observations':{'2026-05-06T10:00:02Z':[213,NaN],'2026-05-06T10:00:01Z':[212.4,0.08]}}}""";
    static final String OPEN_DAQ_MAPPING = JSON + "time: [timestamp, timestamps], timeUnit: µs";
    public static final String OPEN_DAQ = "{'F1':[212.4,212.6],'timestamps':[1778061601000000,1778061601100000]}";

    @ParameterizedTest
    @ValueSource(strings = {"properties", "Properties"})
    void campbellGeoJsonIsReadInTimeOrder(String spelling) {
        Reader reader = new Reader(GEO_MAPPING).take("rig/a", GEO.replace("properties", spelling));
        assertThat(reader.values("F1")).containsExactly(212.4, 213.0);
        assertThat(reader.values("w1")).containsExactly(0.08, NaN);
        assertThat(reader.times("w1")).containsExactly(SECOND, 2 * SECOND);
        assertThat(reader.events).hasSize(1);
    }

    @Test
    void openDaqSendsOneTimeOrOneForEachValue() {
        Reader reader = new Reader(OPEN_DAQ_MAPPING)
                .take("rig/a", "{'F1':212.0,'w1':0.08,'timestamp':1778061600000001}")
                .take("rig/a", OPEN_DAQ);
        assertThat(reader.values("F1")).containsExactly(212.0, 212.4, 212.6);
        assertThat(reader.times("F1")).containsExactly(1000L, SECOND, 1_100_000_000L);
        assertThat(reader.values("timestamp")).isEmpty();
    }

    @Test
    void anAdamChannelIsMissingByItsMarkerOrItsStatus() {
        Reader reader = new Reader(JSON + "time: none, missing: [9999.9999],"
                        + " channels: {F1: {from: ai1, status: ai_st1, good: 1}, w1: ai2}")
                .take("rig/a", "{'s':3,'t':0,'q':192,'ai1':4.25,'ai_st1':1,'ai2':9999.9999,'ai_st2':0}")
                .take("rig/a", "{'s':4,'t':0,'q':192,'ai1':0,'ai_st1':0,'ai2':0.5,'ai_st2':1}");
        assertThat(reader.values("F1")).containsExactly(4.25, NaN);
        assertThat(reader.values("w1")).containsExactly(NaN, 0.5);
        assertThat(FakeIntake.frames(reader.events)).allMatch(frame -> frame.origin() == Frame.Origin.ARRIVAL);
    }

    @Test
    void moxaSendsOneValueOnEachTopic() {
        Reader reader = new Reader("payload: json, time: none, channels: {"
                        + "F1: {topic: rig/AI@AI-00/aiValueScaled, from: value},"
                        + "w1: {topic: rig/AI@AI-01/aiValueScaled, from: value}}")
                .take("rig/AI@AI-00/aiValueScaled", "{'value':4.25}")
                .take("rig/AI@AI-01/aiValueScaled", "{'value':0.5}");
        assertThat(reader.values("F1")).containsExactly(4.25);
        assertThat(reader.values("w1")).containsExactly(0.5);
    }

    @Test
    void pathsReachIntoListsAndKeysWithDots() {
        Reader reader = new Reader(JSON + "time: meta.at, zone: europe/amsterdam, interval: 10 ms,"
                        + " channels: {F1: 'd.ch[1].v', w1: d.slot.2}")
                .take("rig/a", "{'meta':{'at':'2026-05-06 12:00:01'},'d':{'ch':[{'v':1},{'v':[2,3]}],'slot.2':4}}");
        assertThat(reader.values("F1")).containsExactly(2.0, 3.0);
        assertThat(reader.times("F1")).containsExactly(SECOND, 1_010_000_000L);
        assertThat(reader.values("w1")).containsExactly(4.0);
    }

    @Test
    void ofOneTimeTwiceTheReadingIsKeptAndNoPeakIsLost() {
        Reader reader = new Reader(JSON + "time: t, timeUnit: s")
                .take(
                        "rig/a",
                        "[{'t':1778061601,'F1':5},{'t':1778061601,'F1':NaN},{'t':1778061602,'F1':null},"
                                + "{'t':1778061602,'F1':6},{'t':1778061602,'F1':6},{'t':1778061602,'F1':9},{'t':1778061602.5,'F1':7}]");
        assertThat(reader.values("F1")).containsExactly(5.0, 6.0, 9.0, 7.0);
        assertThat(reader.times("F1")).containsExactly(SECOND, 2 * SECOND, 2 * SECOND + 1, 2_500_000_000L);
    }

    @Test
    void channelsOfOneTimeInSeparateMessagesAreSeparateStreams() {
        Reader reader = new Reader(JSON + "time: t, timeUnit: s")
                .take("rig/a", "{'t':1778061601,'F1':5}")
                .take("rig/a", "{'t':1778061601,'w1':5}");
        assertThat(FakeIntake.frames(reader.events).stream().map(Frame::stream))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void aSequenceNumberShowsGapsAndMayWrap() {
        Reader reader = new Reader(JSON + "time: none, seq: s");
        for (int seq : new int[] {8, 9, 0, 0, 3}) {
            reader.take("rig/a", "{'s':" + seq + ",'F1':" + seq + "}");
        }
        assertThat(reader.values("F1")).containsExactly(8.0, 9.0, 0.0, 3.0);
        assertThat(reader.notices(Notice.Kind.DATA_LOST)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time: t                       | {'t':1778061601,'F1':1}           | timeUnit
            time: t, timeUnit: ms         | {'t':1778061601,'F1':1}           | between 2000 and 2200
            time: t, timeUnit: s          | {'t':1778061601000,'F1':1}        | between 2000 and 2200
            time: t                       | {'t':0,'F1':1}                    | time: none
            time: t                       | {'t':'2026-05-06T10:00:00','F1':1} | has no zone
            time: t, zone: Europe/Berlin  | {'t':'2026-03-29T02:30:00','F1':1} | ignores summer time
            time: t                       | {'t':'05/06/2026 10:00','F1':1}   | is not like
            time: t                       | {'F1':1}                          | no time at 't'
            time: t, timeUnit: s          | {'t':[1778061601],'F1':[1,2]}     | 1 times for 2 values
            time: none                    | {'F1':[1,2]}                      | no time for each
            time: none                    | [{'F1':1},{'F1':2}]               | several records
            time: none                    | {'F1':1,'F1':2}                   | Duplicate field
            time: none, channels: {F1: a} | {'b':1}                           | no value at the paths
            time: none, names: n, values: v | {'n':['F1'],'v':[1,2]}          | one name
            """)
    void whatIsAmbiguousIsRefusedWithItsCause(String mapping, String message, String cause) {
        Reader reader = new Reader(JSON + mapping).take("rig/a", message);
        assertThat(reader.faults()).contains(cause);
        assertThat(reader.values("F1")).isEmpty();
    }

    @Test
    void aMessageOfTooManyPartsIsRefused() {
        Reader reader = new Reader(JSON + "time: none").take("rig/a", "[" + "1,".repeat(LoggerJson.MOST_TOKENS) + "1]");
        assertThat(reader.faults()).contains("Token count");
    }
}
