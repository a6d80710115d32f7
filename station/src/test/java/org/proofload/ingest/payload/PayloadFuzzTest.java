package org.proofload.ingest.payload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.proofload.ingest.Fixtures.json;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.proofload.ingest.FakeIntake;
import org.proofload.ingest.Fixtures;
import org.proofload.ingest.Message;
import org.proofload.ingest.Payload;
import org.proofload.monitor.Event;

/** Damaged messages give frames or a named refusal, never another exception, and do no harm to the next message. */
class PayloadFuzzTest {
    private static final int ROUNDS = 1200;
    private static final List<String> SPLINTERS = List.of(
            "null",
            "NaN",
            "-nan",
            "[]",
            "{}",
            "[[",
            "\"",
            "\\",
            ",",
            ":",
            "-",
            "1e999",
            "1e-999",
            "true",
            "\0",
            "µ",
            "0",
            "99999999999999999999",
            "9223372036854775807",
            "\"F1\":1,",
            "\"Value\":",
            "\"9999-12-31T23:59:59Z\"");

    static Stream<Arguments> formats() {
        return Stream.of(
                arguments(
                        "payload: proofload",
                        "t",
                        json(
                                "{'time':'2026-05-06T10:00:00.000Z','interval':0.1,'seq':17,'values':{'F1':[300.1,300.2],'w1':null}}")),
                arguments(
                        VendorPayloadTest.CAMPBELL,
                        "cs/a",
                        json(VendorPayloadTest.table("'name':'F1','units':'N'", 1, "1", "2"))),
                arguments(VendorPayloadTest.PUBSUB, "ua/a", json(VendorPayloadTest.DELTA_FRAME)),
                arguments("payload: number, topics: rig/#", "rig/F1", json("-212.4e1")),
                arguments(MappedPayloadTest.GEO_MAPPING, "rig/a", json(MappedPayloadTest.GEO)),
                arguments(MappedPayloadTest.OPEN_DAQ_MAPPING, "rig/a", json(MappedPayloadTest.OPEN_DAQ)),
                arguments(
                        MappedPayloadTest.JSON
                                + "time: t, timeUnit: s, seq: n, interval: 1 s, channels: {F1: {from: 'a[0].v', status: q, good: 1}}",
                        "rig/a",
                        json("{'t':'1778061601.5','n':4,'q':1,'a':[{'v':[1,2]}]}")),
                arguments(
                        "payload: sparkplug",
                        SparkplugPayloadTest.NBIRTH,
                        SparkplugPayloadTest.message(
                                0,
                                SparkplugPayloadTest.load(5),
                                SparkplugPayloadTest.load(6).setName("w1").setIntValue(3))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("formats")
    void damageIsRefusedByName(String settings, String topic, byte[] clean) throws IOException {
        Payload payload = new Reader(settings).payload;
        Random random = new Random(settings.hashCode());
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] damaged = clean;
            for (int times = 1 + random.nextInt(3); times > 0; times--) {
                damaged = damage(damaged, random);
            }
            try {
                List<? extends Event> events = payload.decode(new Message(Fixtures.TEN + round, topic, damaged, false));
                FakeIntake.frames(events).stream()
                        .flatMap(frame -> frame.series().stream())
                        .forEach(series -> assertThat(
                                        Arrays.stream(series.values()).anyMatch(Double::isInfinite))
                                .isFalse());
            } catch (IllegalArgumentException | IOException e) {
                assertThat(e)
                        .isNotInstanceOf(NumberFormatException.class)
                        .message()
                        .isNotBlank();
                refused++;
            }
        }
        assertThat(refused).isBetween(1, ROUNDS - 1);
        Message fresh = new Message(Fixtures.TEN + 60 * Fixtures.SECOND, topic, clean, !settings.contains("sparkplug"));
        assertThat(FakeIntake.values(payload.decode(fresh), "F1"))
                .isNotEmpty()
                .isEqualTo(new Reader(settings).take(topic, clean).values("F1"));
    }

    private static byte[] damage(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length + 1);
        int removed = random.nextBoolean() ? 0 : Math.min(bytes.length - at, random.nextInt(24));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, at);
        switch (random.nextInt(4)) {
            case 0 -> out.write(random.nextInt(256));
            case 1 -> out.writeBytes(json(SPLINTERS.get(random.nextInt(SPLINTERS.size()))));
            case 2 -> out.write(bytes, at / 2, Math.min(bytes.length - at / 2, random.nextInt(24)));
            default -> {}
        }
        out.write(bytes, at + removed, bytes.length - at - removed);
        return out.toByteArray();
    }
}
