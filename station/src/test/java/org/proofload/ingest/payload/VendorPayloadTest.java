package org.proofload.ingest.payload;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.ingest.Fixtures.SECOND;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.ingest.FakeIntake;
import org.proofload.ingest.support.SourceTimes;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;

/** CSIJSON, OPC UA PubSub and bare numbers, on look-alikes of the makers' examples. */
public class VendorPayloadTest {
    static final String CAMPBELL = "payload: csijson, topics: cs/#, zone: '+02:00'";
    static final String PUBSUB = "payload: opcua-json, topics: ua/#";
    public static final String DELTA_FRAME = """
            {'MessageId':'9','MessageType':'ua-data','PublisherId':'rig','Messages':[
             {'DataSetWriterId':1,'SequenceNumber':9,'MessageType':'ua-deltaframe','Payload':{
              'F1':{'Value':212.4,'SourceTimestamp':'2026-05-06T10:00:01.1234567Z'},
              'w1':{'StatusCode':{'Symbol':'BadNoCommunication','Code':2150694912}}}}]}""";

    /** A table of one field, whose record n is n seconds after noon. */
    public static String table(String field, int first, String... values) {
        StringBuilder data = new StringBuilder();
        for (int i = 0; i < values.length; i++) {
            int no = first + i;
            data.append(i == 0 ? "" : ",")
                    .append("{'time':'2026-05-06T12:00:" + no / 10 + no % 10 + "','no':" + no)
                    .append(",'vals':[" + values[i] + "]}");
        }
        return "{'head':{'signature':7,'fields':[{" + field + ",'type':'xsd:float'}]},'data':[" + data + "]}";
    }

    @Test
    void campbellRecordsAreReadInTheStatedZoneWithTheirMarkersMissing() {
        Reader reader = new Reader(CAMPBELL)
                .take("cs/Fast", table("'name':'f1'", 1, "212.4", "-7999", "-2147483648", "'NAN'", "NAN", "0"));
        assertThat(reader.values("F1")).containsExactly(212.4, NaN, NaN, NaN, NaN, 0.0);
        assertThat(reader.times("F1")).startsWith(SECOND, 2 * SECOND);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-7999", "7999", "-2147483648", "2147483647"})
    void campbellsMarkersAreMissingInBothOfItsFormats(String marker) {
        Reader table = new Reader(CAMPBELL).take("cs/Fast", table("'name':'F1'", 1, marker, "7998"));
        Reader geo =
                new Reader(MappedPayloadTest.GEO_MAPPING).take("rig/a", MappedPayloadTest.GEO.replace("213", marker));

        assertThat(table.values("F1")).containsExactly(NaN, 7998.0);
        assertThat(geo.values("F1")).containsExactly(212.4, NaN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            channels: [F1], topics: a/#                            | {'time':'2026-05-06T10:00:00Z','values':{'F1':1,'X':2}} | X
            payload: number, topics: a/#, channels: [F1]           | 5                                    | rig
            payload: json, time: t, timeUnit: s, topics: a/#, channels: {F1: d.F} | {'t':1778061601,'d':{'F':1},'X':2} | X
            payload: json, time: none, topics: a/#                 | {'F1':1,'X':{'Y':2}}                 | X
            payload: json, time: none, topics: a/#, channels: {F1: {topic: a/b}} | {'F1':1}               | the whole message
            payload: opcua-json, topics: a/#                       | {'Messages':[{'F1':1}]}              | a data set message without a Payload
            """)
    void whatThePlanDoesNotReadIsNamedAndCounted(String source, String message, String name) {
        Reader reader = new Reader(source).take("a/rig", message).take("a/rig", message);

        assertThat(reader.notices(Notice.Kind.INFO))
                .singleElement()
                .satisfies(notice -> assertThat(notice.text()).contains(": " + name + ". 1 message has"));
    }

    @Test
    void aSlidingWindowGivesEachRecordOnceAndASkippedNumberIsAGap() {
        Reader reader = new Reader(CAMPBELL)
                .take("cs/Fast", table("'name':'F1'", 1, "1", "2"))
                .take("cs/Fast", table("'name':'F1'", 2, "2", "3"))
                .take("cs/Fast", table("'name':'F1'", 1, "1", "2"))
                .take("cs/Fast", table("'name':'F1'", 4, "4"))
                .take("cs/Fast", table("'name':'F1'", 7, "7"));
        assertThat(reader.values("F1")).containsExactly(1.0, 2.0, 3.0, 4.0, 7.0);
        assertThat(reader.notices(Notice.Kind.DUPLICATE)).hasSize(1);
        assertThat(reader.notices(Notice.Kind.DATA_LOST)).singleElement().satisfies(gap -> {
            assertThat(gap.text()).startsWith("2 records");
            assertThat(gap.channels()).containsExactly("F1");
        });
    }

    @Test
    void recordsThatComeAgainBesideNewOnesAreCounted() {
        Reader reader = new Reader(CAMPBELL);
        for (int i = 0; i < 4; i++) {
            String[] window = Collections.nCopies(41 + i, "1").toArray(String[]::new);
            reader.take("cs/Fast", table("'name':'F1'", 1, window));
        }
        assertThat(reader.values("F1")).hasSize(44);
        assertThat(reader.notices(Notice.Kind.INFO))
                .extracting(Notice::text)
                .satisfiesExactly(
                        first -> assertThat(first).contains("cs/Fast", "(41 so far)"),
                        second -> assertThat(second).contains("(126 so far)"));
    }

    @Test
    void valuesThatDoNotMatchTheFieldsAreNotGuessedAt() {
        Reader reader = new Reader(CAMPBELL).take("cs/Fast", table("'name':'F1'", 1, "212,4"));
        assertThat(reader.faults()).contains("one value for each");
        assertThat(reader.values("F1")).isEmpty();
    }

    // 1 kip is 4.4482216152605 kN (NIST SP 811). L1 has a gain.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            F1 | kN     | {from: X}            | 100             |
            F1 | kips   | {from: X}            | 444.82216152605 |
            F1 |        | {from: X, unit: N}   | 0.1             |
            F1 | ton    | {from: X, unit: tf}  | 980.665         |
            F1 | N      | {from: X, unit: raw} | 100             |
            L1 | mV/V   | {from: X}            | 100             |
            L1 | cm     | {from: X, unit: cm}  | 1000            |
            F1 | ton    | {from: X}            | NaN             | cannot be converted to kN
            F1 | mm     | {from: X}            | NaN             | cannot be converted to kN
            F1 | N      | {from: X, unit: kN}  | NaN             | the plan says
            L1 | cm     | {from: X}            | NaN             | its gain may or may not
            """)
    void aStatedUnitIsConvertedOrRefused(String channel, String unit, String entry, double value, String fault) {
        String field = "'name':'X','units':'" + (unit == null ? "" : unit) + "'";
        Reader reader = new Reader(CAMPBELL + ", channels: {" + channel + ": " + entry + "}")
                .take("cs/Fast", table(field, 1, "100"))
                .take("cs/Fast", table(field, 2, "100"));
        assertThat(reader.values(channel).get(1)).isCloseTo(value, within(1e-9));
        assertThat(reader.notices(Notice.Kind.MALFORMED)).hasSize(fault == null ? 0 : 1);
        assertThat(reader.faults()).contains(fault == null ? "" : fault);
    }

    @Test
    void aMicroSignInLatin1IsRead() {
        String table = table("'name':'w1','units':'µm'", 1, "250").replace('\'', '"');
        Reader reader = new Reader(CAMPBELL).take("cs/Fast", table.getBytes(StandardCharsets.ISO_8859_1));
        assertThat(reader.values("w1").get(0)).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void oneNameFromTwoLoggersIsNeverMixedUnlessATopicChooses() {
        Reader mixed = new Reader(CAMPBELL);
        Reader chosen = new Reader(CAMPBELL + ", channels: {F1: {topic: cs/a}}");
        for (Reader reader : new Reader[] {mixed, chosen}) {
            reader.take("cs/a", table("'name':'F1'", 1, "1"))
                    .take("cs/b", table("'name':'F1'", 2, "900"))
                    .take("cs/a", table("'name':'F1'", 2, "2"));
        }
        assertThat(mixed.values("F1")).containsExactly(1.0, NaN, NaN);
        assertThat(mixed.faults()).contains("both cs/b and cs/a");
        assertThat(chosen.values("F1")).containsExactly(1.0, 2.0);
    }

    @Test
    void twoFieldsOrWritersForOneChannelAreNeverMixed() {
        Reader fields = new Reader(CAMPBELL).take("cs/a", table("'name':'F1'},{'name':'f1'", 1, "1,900"));
        assertThat(fields.faults()).contains("F1 twice");
        Reader writers = new Reader(PUBSUB)
                .take("ua/rig", DELTA_FRAME)
                .take("ua/rig", DELTA_FRAME.replace("Id':1", "Id':2").replace("212.4", "900"));
        assertThat(writers.values("F1")).containsExactly(212.4, NaN);
        assertThat(writers.faults()).contains("from rig 2 and ua/rig from rig 1");
    }

    @Test
    void theRepeatedHourOfAutumnIsToldApartByTheTimeOfArrival() {
        for (String utc : new String[] {"2026-10-25T00:30:00Z", "2026-10-25T01:30:00Z"}) {
            long nanos = Instant.parse(utc).getEpochSecond() * SECOND;
            assertThat(SourceTimes.iso("2026-10-25T02:30:00", ZoneId.of("Europe/Amsterdam"), nanos + SECOND))
                    .isEqualTo(nanos);
        }
    }

    @Test
    void aPubSubFieldWithABadStatusIsMissingAndTheRestIsRead() {
        Reader reader = new Reader(PUBSUB).take("ua/rig", DELTA_FRAME);
        assertThat(reader.values("F1")).containsExactly(212.4);
        assertThat(reader.values("w1")).containsExactly(NaN);
        assertThat(reader.times("F1")).containsExactly(1_123_456_700L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            5                                                | 5
            {'Value':{'Type':11,'Body':5}}                   | 5
            {'UaType':8,'Value':'5','Status':{'Code':0}}     | 5
            {'Value':5,'StatusCode':1073741824}              | NaN
            {'Value':5,'Status':{'Symbol':'BadOutOfService'}} | NaN
            {'Value':'NaN'}                                  | NaN
            """)
    void pubSubFieldsComeInSeveralEncodings(String field, double value) {
        Reader reader = new Reader(PUBSUB)
                .take(
                        "ua/rig",
                        "[{'DataSetWriterId':'a','Timestamp':'2026-05-06T10:00:02Z','Payload':{'F1':" + field + "}}]");
        assertThat(reader.values("F1")).containsExactly(value);
        assertThat(reader.times("F1")).containsExactly(2 * SECOND);
    }

    @Test
    void pubSubKeepAlivesAreNoGapButASkippedNumberIsAndAFaultEndsAReading() {
        Reader reader = new Reader(PUBSUB)
                .take("ua/rig", DELTA_FRAME)
                .take("ua/rig", "{'MessageType':'ua-keepalive','DataSetWriterId':1,'SequenceNumber':10}")
                .take("ua/rig", DELTA_FRAME.replace(":9,", ":10,").replace(":01.", ":02."));
        assertThat(reader.notices(Notice.Kind.DATA_LOST)).isEmpty();
        reader.take("ua/rig", DELTA_FRAME.replace(":9,", ":12,").replace(":01.", ":03."))
                .take("ua/rig", "{'PublisherId':'rig','DataSetWriterId':1,'Payload':{'F1':{'StatusCode':2150694912}}}");
        assertThat(reader.notices(Notice.Kind.DATA_LOST)).hasSize(1);
        assertThat(reader.values("F1")).containsExactly(212.4, 212.4, 212.4, NaN);
        assertThat(reader.faults()).isEmpty();
    }

    @Test
    void aBareNumberTakesTheStationsTimeAndItsTopicsChannel() {
        Reader reader = new Reader("payload: number, topics: rig/#, missing: [-9999], channels: {F1: rig/0, w1: {}}")
                .take("rig/0", " +212.4\r\n")
                .take("rig/0", "nan")
                .take("rig/0", "-9999")
                .take("rig/W1", "'8e-2'")
                .take("rig/state", "online");
        assertThat(reader.values("F1")).containsExactly(212.4, NaN, NaN);
        assertThat(reader.values("w1")).containsExactly(0.08);
        assertThat(reader.times("F1")).containsExactly(1L, 2L, 3L);
        assertThat(FakeIntake.frames(reader.events)).allMatch(frame -> frame.origin() == Frame.Origin.ARRIVAL);
        assertThat(reader.faults()).isEmpty();
    }

    @Test
    void theDecimalMarkIsFixedForTheSourceAndNeverGuessed() {
        Reader point = new Reader("payload: number, topics: rig/#")
                .take("rig/w1", "0,435")
                .take("rig/w1", "");
        assertThat(point.values("w1")).isEmpty();
        assertThat(point.faults()).contains("decimal: comma");
        Reader comma = new Reader("payload: number, topics: rig/#, decimal: comma")
                .take("rig/w1", "0,435")
                .take("rig/w1", "1.435");
        assertThat(comma.values("w1")).containsExactly(0.435);
    }
}
