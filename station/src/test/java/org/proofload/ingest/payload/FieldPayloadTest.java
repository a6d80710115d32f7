package org.proofload.ingest.payload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.vertx.core.Vertx;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.ingest.Client;
import org.proofload.ingest.Message;
import org.proofload.ingest.Payload;
import org.proofload.ingest.Sources;
import org.proofload.ingest.dic.CrackedBeam;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;
import org.proofload.station.Station;

class FieldPayloadTest {
    private static final String SOURCES = """
            sources:
              - {type: endpoint, topics: [load]}
              - {type: endpoint, topics: [camera], payload: dic, missing: [-999]}
            """;
    private static final Instant START = Instant.parse("2026-05-06T10:00:00Z");
    private static final Plan MARKERS = plan(CrackedBeam.DIC + "    minPoints: 1\n" + SOURCES);

    private static Plan plan(String rest) {
        return Plan.parse("plan.yaml", CrackedBeam.PLAN + rest);
    }

    private static byte[] bytes(String json) {
        return json.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }

    private static List<? extends Event> decode(byte[] bytes) {
        Payload payload = Payloads.of(MARKERS, (Source.Mqtt) MARKERS.sources().get(1), (topic, reply) -> {});
        return Payloads.decode(payload, new Message(0, "camera", bytes, false));
    }

    private static double firstGauge(String members) {
        Frame frame = (Frame)
                decode(bytes("{'time': '" + START + "', " + members + "}")).get(1);
        return frame.series().get(0).values()[0];
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'x': [900, 1700], 'y': [780, 780], 'u': [1, 1.5], 'v': [0, 0], 'sigma': [0.01, 0]",
                "'points': [[900, 780, 1, 0], [1700, 780, 1.5, 0], [1701, 780, NaN, 0]]",
                "'points': [{'X': 900, 'Y': 780, 'U': 1, 'V': 0}, {'x': 1700, 'y': 780, 'u': 1.5, 'v': 0, 'valid': true}]"
            })
    void everyShapeOfAFieldGivesTheSameReading(String members) {
        assertThat(firstGauge(members)).isCloseTo(0.25, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'u': [1, null]",
                "'u': [1, -999]",
                "'u': [1, 0], 'sigma': [0.01, -1]",
                "'u': [1, 0], 'valid': [1, false]"
            })
    void aLostPointMakesItsGaugeMissing(String members) {
        assertThat(firstGauge("'x': [900, 1700], 'y': [780, 780], 'v': [0, 0], " + members))
                .isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'points': []}                                                             | it has no 'time' of its image
            {'time': '2026-05-06T10:00:00Z', 'x': [1], 'y': [1], 'u': [1, 2], 'v': [1]} | its 'u' is not a list with one value
            {'time': '2026-05-06T10:00:00Z', 'points': [[1, 2, 3, 4, 5, 6]]}           | a point is neither
            {'time': '2026-05-06T10:00:00Z', 'points': [], 'seq': -1}                  | its 'seq' is not a whole number
            """)
    void aFieldThatCouldBeMisreadIsSkippedWithItsCause(String json, String cause) {
        assertThat(((Notice) decode(bytes(json)).get(0)).text()).contains(cause);
    }

    @Test
    void aDamagedFieldGivesAFrameOrANamedCause() {
        Random random = new Random(5);
        String scraps = "{}[],:'-.e9N ";
        for (int round = 0; round < 1000; round++) {
            StringBuilder json = new StringBuilder("{'time': '" + START + "', 'seq': 1, "
                    + (round % 2 == 0
                            ? "'x': [900, 1700], 'y': [780, 780], 'u': [1, 1.5], 'v': [0, 0], 'valid': [1, 1]}"
                            : "'points': [[900, 780, 1, 0], {'x': 1700, 'y': 780, 'u': 1.5, 'v': 0}]}"));
            int at = random.nextInt(json.length());
            json.replace(at, at + random.nextInt(4), String.valueOf(scraps.charAt(random.nextInt(scraps.length()))));
            assertThat(((Notice) decode(bytes(json.toString())).get(0)).text())
                    .as(json.toString())
                    .doesNotContain("it cannot be read");
        }
    }

    @Test
    void withTwoLinesASourceMustNameItsOwn() {
        String two = CrackedBeam.DIC + CrackedBeam.DIC.replace("dic:\n", "").replace("north", "south");
        assertThatThrownBy(() -> plan(two + SOURCES)).hasMessageContaining("does not say which DIC line");
        Source.Mqtt source = (Source.Mqtt) plan(two + SOURCES.replace("payload: dic", "payload: dic, dic: south"))
                .sources()
                .get(1);
        assertThat(source.payload().dic())
                .singleElement()
                .matches(line -> line.name().equals("south"));
    }

    /** An image every 10 s. The load is held from 20 s to 80 s, and the last two images of the hold are held back. */
    @Test
    void aStepWaitsForItsLateField(@TempDir Path folder) throws Exception {
        Plan plan = plan(CrackedBeam.DIC + "    staleAfter: 10 min\n" + SOURCES);
        Vertx vertx = Vertx.vertx();
        try (Station station = Station.open(plan, folder.resolve("test.db"), Observer.NONE);
                Sources sources = Sources.start(vertx, plan, station, new Sources.Options(0));
                Client site = new Client(sources.mqttPort())) {
            station.startOnFirstData("site engineer").get();
            Random noise = new Random(6);
            for (int second = 0; second < 95; second++) {
                double load = (second < 20 ? 0 : 457) + 0.1 * noise.nextGaussian();
                site.deliver(
                        "load", bytes("{'time': '" + START.plusSeconds(second) + "', 'values': {'F': " + load + "}}"));
                if (second % 10 == 5 && second < 60) {
                    site.deliver("camera", field(second, second < 20 ? 0 : 0.1, noise));
                }
            }
            await().atMost(Duration.ofMinutes(1)).until(() -> station.state().samples() == 95 + 6 * 7);
            State waiting = station.state();
            assertThat(waiting.steps()).isEmpty();
            assertThat(waiting.verdict()).isEqualTo(Verdict.HOLD);
            assertThat(waiting.reasons().get(0)).contains("is complete; waiting for a reading from north-");

            site.deliver("camera", field(65, 0.1, noise));
            site.deliver("camera", field(75, 0.1, noise));
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> !station.state().steps().isEmpty());
            Step step = station.state().steps().get(0);
            assertThat(step.sections().get(0).basis()).isEqualTo(Step.Basis.INDICATOR);
            assertThat(step.sections().get(0).indicator()).isCloseTo(0.1 * 0.5 / 0.9, within(0.002));
        } finally {
            vertx.close().await();
        }
    }

    private static byte[] field(int second, double opening, Random noise) {
        List<String> points = CrackedBeam.points(opening + 0.0002 * noise.nextGaussian(), 0.001).stream()
                .peek(point -> point[2] += 0.001 * noise.nextGaussian())
                .map(Arrays::toString)
                .toList();
        return bytes("{'time': '" + START.plusSeconds(second) + "', 'points': " + points + "}");
    }
}
