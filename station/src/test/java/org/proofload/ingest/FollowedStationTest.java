package org.proofload.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.ingest.FakeIntake.until;
import static org.proofload.testing.TdmsSegment.F64;
import static org.proofload.testing.TdmsSegment.NEW_LIST;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Json;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.plan.Plan;
import org.proofload.recording.RecordingReader;
import org.proofload.sim.Bridge;
import org.proofload.sim.CsvLog;
import org.proofload.sim.Message;
import org.proofload.sim.Rates;
import org.proofload.sim.Rig;
import org.proofload.sim.Schedule;
import org.proofload.station.Station;
import org.proofload.testing.ByteWriter;
import org.proofload.testing.Cli;
import org.proofload.testing.TdmsSegment;

/** One simulated test of the De Beek viaduct into the real station, from the endpoint and from files that grow. */
class FollowedStationTest extends LinkCase {
    private static final Path PLAN = Cli.CONFIG.resolve("de-beek.yaml");
    private static final List<Message> MESSAGES =
            Schedule.steps(200, 600, 1000, 1400).play(new Rig(Bridge.deBeek(), List.of(), 1, new Rates(2, 2, 2, 2)));
    private static final NativeFrames FRAMES = new NativeFrames(Plan.read(PLAN));
    private static final List<Event> SENT = MESSAGES.stream()
            .map(message -> FRAMES.decode(0, message.topic(), message.payload(), false))
            .toList();
    private static final long SAMPLES =
            FakeIntake.frames(SENT).stream().mapToLong(Frame::samples).sum();
    private static final int PIECES = 7;

    private Station station;
    private Sources sources;

    private void start(String source, String recording) throws IOException {
        Plan plan = Plan.parse("plan.yaml", Files.readString(PLAN) + "sources: [{" + source + "}]");
        station = open(Station.open(plan, folder.resolve(recording), Observer.NONE));
        station.startOnFirstData("site engineer").join();
        sources = open(Sources.start(vertx, plan, station, options()));
    }

    private JsonNode finish() {
        until(() ->
                station.state().samples() >= SAMPLES && station.state().steps().size() == 3);
        JsonNode state = Json.tree(station.state());
        sources.close();
        station.close();
        List<Event> events = new ArrayList<>();
        try (RecordingReader reader = RecordingReader.open(station.file())) {
            Stream.generate(reader::nextEvent).takeWhile(Objects::nonNull).forEach(events::add);
        }
        for (String channel : station.plan().channels().names()) {
            assertThat(FakeIntake.times(events, channel)).isEqualTo(FakeIntake.times(SENT, channel));
            assertThat(FakeIntake.values(events, channel)).isEqualTo(FakeIntake.values(SENT, channel));
        }
        assertThat(Cli.run("verify", station.file()).status()).isZero();
        return state;
    }

    private JsonNode fromTheEndpoint() throws Exception {
        Wiring wiring = open(new Wiring.Mqtt());
        start(wiring.source(), "endpoint.db");
        wiring.connect(sources);
        wiring.send(MESSAGES);
        return finish();
    }

    /** The file grows by pieces that end anywhere. After the first, the station is stopped and started again. */
    private JsonNode fromGrowing(String name, byte[] file) throws IOException {
        String source = "type: file, path: " + name;
        start(source, name + ".db");
        for (int piece = 0; piece < PIECES; piece++) {
            long before = station.state().samples();
            byte[] more = Arrays.copyOfRange(file, file.length * piece / PIECES, file.length * (piece + 1) / PIECES);
            Files.write(folder.resolve(name), more, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            until(() -> station.state().samples() > before || before == SAMPLES);
            if (piece == 0) {
                sources.close();
                station.close();
                start(source, name + ".db");
            }
        }
        return finish();
    }

    private static byte[] csv() throws IOException {
        StringWriter text = new StringWriter();
        try (CsvLog log = new CsvLog(text, Bridge.deBeek())) {
            MESSAGES.forEach(log::add);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] tdms() {
        ByteWriter file = new ByteWriter(false);
        for (Frame frame : FakeIntake.frames(SENT)) {
            TdmsSegment segment = new TdmsSegment(NEW_LIST);
            for (Frame.Series series : frame.series()) {
                Map<String, Object> timing = TdmsSegment.waveform(Nanos.instant(frame.firstNanos()), 0.5, "");
                segment.channel(TdmsSegment.path("Rig", series.channel()), F64, series.values().length, timing)
                        .values(series.values());
            }
            file.bytes(segment.bytes());
        }
        return file.toBytes();
    }

    @Test
    void aGrowingCsvAndAGrowingTdmsGiveTheVerdictsOfTheEndpoint() throws Exception {
        JsonNode expected = fromTheEndpoint();
        assertThat(expected.get("steps")
                        .valueStream()
                        .map(step -> step.get("verdict").asText()))
                .containsExactly("CONTINUE", "CONTINUE", "PROVEN");

        for (JsonNode state : List.of(fromGrowing("log.csv", csv()), fromGrowing("log.tdms", tdms()))) {
            for (int step = 0; step < 3; step++) {
                String at = "/steps/" + step;
                assertThat(state.at(at + "/verdict")).isEqualTo(expected.at(at + "/verdict"));
                assertThat(state.at(at + "/sections/0/betaAfter").doubleValue())
                        .isCloseTo(expected.at(at + "/sections/0/betaAfter").doubleValue(), within(0.001));
            }
        }
    }
}
