package org.proofload.ingest.payload;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.ingest.Fixtures.SECOND;
import static org.proofload.ingest.payload.SparkplugPayloadTest.DBIRTH;
import static org.proofload.ingest.payload.SparkplugPayloadTest.DDATA;
import static org.proofload.ingest.payload.SparkplugPayloadTest.NBIRTH;
import static org.proofload.ingest.payload.SparkplugPayloadTest.aliased;
import static org.proofload.ingest.payload.SparkplugPayloadTest.life;
import static org.proofload.ingest.payload.SparkplugPayloadTest.load;
import static org.proofload.ingest.payload.SparkplugPayloadTest.message;
import static org.proofload.ingest.payload.SparkplugPayloadTest.named;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.eclipse.tahu.message.SparkplugBPayloadEncoder;
import org.eclipse.tahu.message.model.MetricDataType;
import org.eclipse.tahu.message.model.SparkplugBPayload;
import org.eclipse.tahu.protobuf.SparkplugBProto;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.DataSet;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.Metric;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.Template;
import org.junit.jupiter.api.Test;
import org.proofload.ingest.FakeIntake;
import org.proofload.ingest.Fixtures;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;

/** Arrays, templates, data sets and compression, as Eclipse Tahu encodes them. */
class SparkplugShapesTest {
    private static final long TEN_MILLIS = Fixtures.TEN / 1_000_000;

    private static Reader reader(String channels) {
        return new Reader("payload: sparkplug, repeat: false, channels: {" + channels + "}").take(NBIRTH, life(1));
    }

    private static List<Double> live(Reader reader, String channel) {
        return FakeIntake.values(
                FakeIntake.frames(reader.events).stream()
                        .filter(frame -> frame.origin() == Frame.Origin.SOURCE)
                        .toList(),
                channel);
    }

    private static byte[] array(int seq, MetricDataType type, Object value) throws Exception {
        Date time = Date.from(Instant.ofEpochMilli(TEN_MILLIS).plusSeconds(seq));
        return new SparkplugBPayloadEncoder()
                .getBytes(
                        new SparkplugBPayload.SparkplugBPayloadBuilder((long) seq)
                                .setTimestamp(time)
                                .addMetric(new org.eclipse.tahu.message.model.Metric.MetricBuilder("X", type, value)
                                        .timestamp(time)
                                        .createMetric())
                                .createPayload(),
                        false);
    }

    private static Reader afterTwo(String channels, MetricDataType type, Object value) throws Exception {
        return reader(channels).take(DBIRTH, array(1, type, value)).take(DDATA, array(2, type, value));
    }

    @Test
    void anArrayIsSamplesInTimeAndThatOfABirthIsNeverLive() throws Exception {
        Map<MetricDataType, Object> arrays = Map.of(
                MetricDataType.Int8Array, new Byte[] {-3, 100},
                MetricDataType.Int16Array, new Short[] {-3, 100},
                MetricDataType.Int32Array, new Integer[] {-3, 100},
                MetricDataType.Int64Array, new Long[] {-3L, 100L},
                MetricDataType.FloatArray, new Float[] {-3f, 100f},
                MetricDataType.DoubleArray, new Double[] {-3.0, 100.0});
        for (Map.Entry<MetricDataType, Object> array : arrays.entrySet()) {
            Reader reader = afterTwo("F1: {from: X, interval: 0.5 s}", array.getKey(), array.getValue());

            assertThat(live(reader, "F1")).as("%s", array.getKey()).containsExactly(-3.0, 100.0);
            assertThat(reader.times("F1")).endsWith(2 * SECOND, 5 * SECOND / 2);
        }
    }

    @Test
    void anArrayOfSensorsIsReadByIndexAndOneThatIsNotExplainedIsRefused() throws Exception {
        Integer[] values = {7, 65_000};
        Reader bank = afterTwo(
                "F1: {from: X, index: 1}, w1: {from: X, index: 0}, SG1: {from: X, index: 2}",
                MetricDataType.UInt16Array,
                values);
        assertThat(live(bank, "F1")).containsExactly(65_000.0, 65_000.0);
        assertThat(live(bank, "w1")).containsExactly(7.0, 7.0);
        assertThat(bank.faults()).contains("SG1 has 2 elements");

        Reader unexplained = afterTwo("F1: X", MetricDataType.UInt16Array, values);
        assertThat(unexplained.values("F1")).containsExactly(NaN, NaN);
        assertThat(unexplained.faults()).contains("F1 is a list. Give it an interval");
    }

    private static Metric.Builder jack(Metric.Builder jack, double force) {
        Metric.Builder member = Metric.newBuilder().setName("Force").setDatatype(DataType.Double_VALUE);
        return jack.setTemplateValue(Template.newBuilder().addMetrics(member.setDoubleValue(force)));
    }

    @Test
    void aTemplatesMemberIsFoundByItsPathAlsoUnderAnAliasButNotInADefinition() {
        Metric.Builder definition = jack(named("Type", 8, DataType.Template), 9);
        definition.getTemplateValueBuilder().setIsDefinition(true);
        Reader reader = reader("F1: Jack/Force, w1: Type/Force")
                .take(DBIRTH, message(1, definition, jack(named("Jack", 5, DataType.Template), 1)))
                .take(DDATA, message(2, jack(aliased(5), 212.4)));

        assertThat(reader.values("F1")).containsExactly(1.0, 212.4);
        assertThat(reader.values("w1")).isEmpty();
    }

    @Test
    void templatesMayBeEightDeep() {
        Metric.Builder metric = load(1);
        for (int depth = 1; depth <= 9; depth++) {
            metric = Metric.newBuilder()
                    .setName("T")
                    .setTemplateValue(Template.newBuilder().addMetrics(metric));
            assertThat(reader("F1: {}").take(DBIRTH, message(1, metric)).faults())
                    .isEqualTo(depth < 9 ? "" : "its templates are more than 8 deep.");
        }
    }

    private static Metric.Builder table(DataType first, long... firstColumn) {
        DataSet.Builder table = DataSet.newBuilder()
                .addAllColumns(List.of("At", "Force"))
                .addAllTypes(List.of(first.getNumber(), DataType.Int32_VALUE));
        for (long value : firstColumn) {
            table.addRowsBuilder()
                    .addElements(DataSet.DataSetValue.newBuilder().setLongValue(value))
                    .addElements(DataSet.DataSetValue.newBuilder().setIntValue(-table.getRowsCount()));
        }
        return named("Log", 5, DataType.DataSet).setDatasetValue(table);
    }

    @Test
    void aDataSetsRowsTakeTheirTimesFromItsColumnOfTimes() {
        Reader reader = reader("F1: Log/Force")
                .take(DBIRTH, message(1, table(DataType.DateTime)))
                .take(DDATA, message(2, table(DataType.DateTime, TEN_MILLIS + 1200, TEN_MILLIS + 1700)));
        assertThat(live(reader, "F1")).containsExactly(-1.0, -2.0);
        assertThat(reader.times("F1")).containsExactly(1_200_000_000L, 1_700_000_000L);

        Reader timeless = reader("F1: Log/Force").take(DBIRTH, message(1, table(DataType.Int64, 1, 2)));
        assertThat(timeless.faults()).contains("F1 is a list");
    }

    private static byte[] compressed(byte[] inner, int cut) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(body)) {
            out.write(inner);
        }
        return SparkplugBProto.Payload.newBuilder()
                .setUuid("SPBV1.0_COMPRESSED")
                .setBody(ByteString.copyFrom(body.toByteArray(), 0, body.size() - cut))
                .build()
                .toByteArray();
    }

    @Test
    void aCompressedMessageIsReadUnlessItIsCutShortOrTooLarge() throws IOException {
        Reader reader = reader("F1: {}")
                .take(DBIRTH, compressed(message(1, load(5).setDoubleValue(3)), 0))
                .take(DDATA, compressed(message(2, load(5)), 9))
                .take(DDATA, compressed(new byte[MessageLimits.MOST_BYTES + 1], 0));

        assertThat(reader.values("F1")).containsExactly(3.0);
        assertThat(reader.faults()).contains("neither whole GZIP", "larger than 16 MB when it is unpacked");
    }

    @Test
    void whatIsNotReadIsNamedAndCounted() {
        Reader reader = reader("F1: {}")
                .take(DDATA, message(1, aliased(5)))
                .take(DBIRTH, message(2, load(5), named("Serial", 6, DataType.String), named("T", 7, DataType.Float)))
                .take("spBv1.0/site/DRECORD/edge/rig", message(3));
        for (int n = 3; n < 103; n++) {
            reader.take(DDATA, message(n, aliased(7).setFloatValue(n)));
        }

        assertThat(reader.faults()).contains("its birth is not known", "its topic is not that of a Sparkplug");
        assertThat(reader.notices(Notice.Kind.INFO))
                .satisfiesExactly(
                        first -> assertThat(first.text()).contains("T, Serial", "1 message has"),
                        later -> assertThat(later.text()).contains("alias 7", "100 messages have"));
    }
}
