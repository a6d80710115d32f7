package org.proofload.ingest.payload;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.ingest.Fixtures.SECOND;

import java.util.Arrays;
import java.util.List;
import org.eclipse.tahu.protobuf.SparkplugBProto;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.Metric;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.PropertySet;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.PropertyValue;
import org.junit.jupiter.api.Test;
import org.proofload.ingest.FakeIntake;
import org.proofload.ingest.Fixtures;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;

/** The messages are encoded by Eclipse Tahu, the standard's own implementation. */
public class SparkplugPayloadTest {
    public static final String NBIRTH = "spBv1.0/site/NBIRTH/edge";
    public static final String NDEATH = "spBv1.0/site/NDEATH/edge";
    public static final String NCMD = "spBv1.0/site/NCMD/edge";
    public static final String DBIRTH = "spBv1.0/site/DBIRTH/edge/rig";
    public static final String DDATA = "spBv1.0/site/DDATA/edge/rig";
    private static final long TEN_MILLIS = Fixtures.TEN / 1_000_000;

    private final Reader reader = new Reader("payload: sparkplug, repeat: false");

    /** Message n is stamped n seconds after ten. */
    public static byte[] message(int n, Metric.Builder... metrics) {
        SparkplugBProto.Payload.Builder payload =
                SparkplugBProto.Payload.newBuilder().setSeq(n % 256).setTimestamp(TEN_MILLIS + 1000L * n);
        for (Metric.Builder metric : metrics) {
            payload.addMetrics(metric);
        }
        return payload.build().toByteArray();
    }

    public static byte[] life(int birthNumber) {
        return message(0, named("bdSeq", 0, DataType.Int64).setLongValue(birthNumber));
    }

    static Metric.Builder named(String name, int alias, DataType type) {
        return aliased(alias).setName(name).setDatatype(type.getNumber());
    }

    static Metric.Builder aliased(int alias) {
        return Metric.newBuilder().setAlias(alias);
    }

    public static Metric.Builder load(int alias) {
        return named("F1", alias, DataType.Double).setDoubleValue(0);
    }

    static PropertySet.Builder property(String key, PropertyValue.Builder value) {
        return PropertySet.newBuilder().addKeys(key).addValues(value);
    }

    private void born(Metric.Builder... metrics) {
        reader.take(NBIRTH, life(3)).take(DBIRTH, message(1, metrics));
    }

    @Test
    void dataIsReadByTheAliasesTypesAndUnitsOfItsBirth() {
        born(
                load(5).setTimestamp(TEN_MILLIS + 500),
                named("sg1", 6, DataType.Int16).setIntValue(-3),
                named("w1", 7, DataType.Float)
                        .setFloatValue(0)
                        .setProperties(
                                property("engUnit", PropertyValue.newBuilder().setStringValue("cm"))));
        reader.take(
                DDATA,
                message(
                        2,
                        aliased(5).setDoubleValue(212.4),
                        aliased(6).setIntValue(0xFF38),
                        aliased(7).setFloatValue(0.5f)));
        assertThat(reader.values("F1")).containsExactly(0.0, 212.4);
        assertThat(reader.values("SG1")).containsExactly(-3.0, -200.0);
        assertThat(reader.values("w1")).containsExactly(0.0, 5.0);
        assertThat(reader.times("F1")).containsExactly(SECOND, 2 * SECOND);
        assertThat(reader.values("bdSeq")).isEmpty();
        assertThat(reader.replies).isEmpty();
    }

    @Test
    void nullAndBadQualityAreMissingAndHistoryIsNeverLive() {
        born(load(5));
        reader.take(DDATA, message(2, aliased(5).setIsNull(true)))
                .take(
                        DDATA,
                        message(
                                3,
                                aliased(5)
                                        .setDoubleValue(1)
                                        .setProperties(property(
                                                "Quality",
                                                PropertyValue.newBuilder().setIntValue(500)))))
                .take(
                        DDATA,
                        message(
                                4,
                                aliased(5)
                                        .setDoubleValue(7)
                                        .setIsHistorical(true)
                                        .setTimestamp(TEN_MILLIS)));
        assertThat(reader.values("F1")).containsExactly(0.0, NaN, NaN, 7.0);
        assertThat(FakeIntake.frames(reader.events).get(3).origin()).isEqualTo(Frame.Origin.RETAINED);
    }

    @Test
    void theSequenceWrapsAfter255AndARepeatIsADuplicate() {
        born(load(5));
        for (int n = 2; n < 300; n++) {
            reader.take(DDATA, message(n, aliased(5).setDoubleValue(n)));
        }
        reader.take(DDATA, message(299, aliased(5).setDoubleValue(299)));
        assertThat(reader.values("F1")).hasSize(299);
        assertThat(reader.notices(Notice.Kind.DATA_LOST)).isEmpty();
        assertThat(reader.notices(Notice.Kind.DUPLICATE)).hasSize(1);
    }

    @Test
    void afterAGapOldAliasesAreNotTrustedAndARebirthIsRequested() throws Exception {
        born(load(5));
        reader.take(DDATA, message(4, aliased(5).setDoubleValue(0.3)));
        assertThat(reader.notices(Notice.Kind.DATA_LOST).get(0).channels()).containsExactly("F1");
        Metric command =
                SparkplugBProto.Payload.parseFrom(reader.replies.get(NCMD)).getMetrics(0);
        assertThat(command.getName()).isEqualTo("Node Control/Rebirth");
        assertThat(command.getDatatype()).isEqualTo(DataType.Boolean_VALUE);
        assertThat(command.getBooleanValue()).isTrue();
        born(load(6), named("w1", 5, DataType.Double).setDoubleValue(0));
        reader.take(DDATA, message(2, aliased(5).setDoubleValue(0.4)));
        assertThat(reader.values("F1")).containsExactly(0.0, 0.0);
        assertThat(reader.values("w1")).containsExactly(0.0, 0.4);
    }

    @Test
    void aLostLinkToTheBrokerAlsoNeedsARebirth() {
        born(load(5));
        reader.payload.interrupted();
        reader.take(DDATA, message(2, aliased(5).setDoubleValue(9)));
        assertThat(reader.values("F1")).containsExactly(0.0);
        assertThat(reader.replies).containsKey(NCMD);
    }

    @Test
    void onlyTheDeathThatMatchesTheBirthTakesTheLinkDown() {
        born(load(5));
        reader.take(NDEATH, life(2));
        assertThat(reader.notices(Notice.Kind.LINK_DOWN)).isEmpty();
        reader.take(NDEATH, life(3));
        born(load(5));
        reader.take("spBv1.0/site/DDEATH/edge/rig", message(2)).take(DBIRTH, message(3, load(5)));
        assertThat(reader.notices(Notice.Kind.LINK_DOWN))
                .allMatch(down -> down.channels().equals(List.of("F1")))
                .extracting(Notice::subject)
                .containsExactly("Sparkplug node site/edge", "Sparkplug device site/edge/rig")
                .isEqualTo(reader.notices(Notice.Kind.LINK_UP).stream()
                        .map(Notice::subject)
                        .toList());
    }

    @Test
    void aMessageOfTooManyMetricsIsRefused() {
        Metric.Builder[] metrics = new Metric.Builder[SparkplugMessage.MOST_METRICS + 1];
        Arrays.fill(metrics, aliased(1));
        assertThat(reader.take(NBIRTH, message(0, metrics)).faults()).contains("more than 100000 metrics");
    }
}
