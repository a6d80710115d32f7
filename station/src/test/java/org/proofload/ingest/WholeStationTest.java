package org.proofload.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.ingest.FakeIntake.until;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.monitor.Action;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Json;
import org.proofload.monitor.Notice;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.recording.RecordingReader;
import org.proofload.sim.Bridge;
import org.proofload.sim.CsvLog;
import org.proofload.sim.Message;
import org.proofload.sim.Rates;
import org.proofload.sim.Rig;
import org.proofload.sim.Schedule;
import org.proofload.station.Station;
import org.proofload.testing.Cli;

/** One simulated test of the De Beek viaduct, through each kind of link into the real station. */
class WholeStationTest extends LinkCase {
    private static final Path PLAN = Cli.CONFIG.resolve("de-beek.yaml");
    private static final int MESSAGES_AT_ONCE = 30;
    /** Each hold is long enough to begin again after an outage. */
    private static final List<Message> MESSAGES =
            Schedule.steps(200, 600, 1000, 1400).play(new Rig(Bridge.deBeek(), List.of(), 1, new Rates(2, 5, 2, 1.5)));

    private static JsonNode imported;

    private Station station;
    private Sources sources;
    private long samplesDue;

    @BeforeAll
    static void importTheSameTestFromAFile(@TempDir Path files) throws Exception {
        Path table = files.resolve("test.csv");
        try (CsvLog log = new CsvLog(Files.newBufferedWriter(table), Bridge.deBeek())) {
            MESSAGES.forEach(log::add);
        }
        imported = Cli.run("import", PLAN, table, "--record", files.resolve("test.db"), "--json")
                .json();
        assertThat(verdicts(imported)).containsExactly("CONTINUE", "CONTINUE", "PROVEN");
    }

    private static List<String> verdicts(JsonNode state) {
        return state.get("steps")
                .valueStream()
                .map(step -> step.get("verdict").asText())
                .toList();
    }

    private static List<Event> decoded(List<Message> messages) {
        NativeFrames frames = new NativeFrames(Plan.read(PLAN));
        return messages.stream()
                .map(message -> frames.decode(0, message.topic(), message.payload(), false))
                .toList();
    }

    private void begin(Wiring wiring) throws Exception {
        environment.put("PROOFLOAD_MQTT_PASSWORD", Wiring.PASSWORD);
        Plan plan = Plan.parse("plan.yaml", Files.readString(PLAN) + "sources: [{" + wiring.source() + "}]");
        station = open(Station.open(plan, folder.resolve("test.db"), Observer.NONE));
        station.startOnFirstData("site engineer").join();
        sources = open(Sources.start(vertx, plan, station, options()));
        station.onChange(sources::publish);
        wiring.connect(sources);
    }

    private void await(Predicate<State> condition) {
        try {
            until(() -> condition.test(station.state()));
        } catch (RuntimeException e) {
            throw new AssertionError(samplesDue + " samples were due in " + Json.write(station.state()), e);
        }
    }

    private void awaitLinkUp(int times) {
        until(() -> FakeIntake.notices(recorded(), Notice.Kind.LINK_UP).size() >= times);
    }

    private void send(Wiring wiring, List<Message> messages) throws Exception {
        wiring.send(messages);
        samplesDue += FakeIntake.frames(decoded(messages)).stream()
                .mapToInt(Frame::samples)
                .sum();
    }

    private void play(Wiring wiring, int from, int to) throws Exception {
        for (int at = from; at < to; at += MESSAGES_AT_ONCE) {
            send(wiring, MESSAGES.subList(at, Math.min(to, at + MESSAGES_AT_ONCE)));
            await(state -> state.samples() >= samplesDue);
        }
    }

    private List<Event> recorded() {
        List<Event> events = new ArrayList<>();
        try (RecordingReader reader = RecordingReader.open(folder.resolve("test.db"))) {
            for (Event event = reader.nextEvent(); event != null; event = reader.nextEvent()) {
                events.add(event);
            }
        }
        return events;
    }

    /** Ends the test, and compares it with the import and its recording with what was sent. */
    private List<Event> finish(List<Message> delivered, double betaTolerance) throws Exception {
        await(state -> state.verdict() == Verdict.PROVEN);
        JsonNode live = Json.tree(station.state());
        assertThat(verdicts(live)).isEqualTo(verdicts(imported));
        for (int step = 0; step < 3; step++) {
            String beta = "/steps/" + step + "/sections/0/betaAfter";
            assertThat(live.at(beta).doubleValue()).isCloseTo(imported.at(beta).doubleValue(), within(betaTolerance));
        }
        sources.close();
        station.close();
        List<Event> events = recorded();
        List<Event> sent = decoded(delivered);
        for (String channel : station.plan().channels().names()) {
            assertThat(FakeIntake.times(events, channel)).isEqualTo(FakeIntake.times(sent, channel));
            assertThat(FakeIntake.values(events, channel)).isEqualTo(FakeIntake.values(sent, channel));
        }
        assertThat(events.toString() + Files.readString(station.file(), StandardCharsets.ISO_8859_1))
                .doesNotContain(Wiring.PASSWORD);
        assertThat(Cli.run("verify", station.file()).status()).isZero();
        return events;
    }

    @Test
    void theEndpointGivesTheVerdictsOfTheFile() throws Exception {
        Wiring wiring = open(new Wiring.Mqtt());
        begin(wiring);
        play(wiring, 0, MESSAGES.size());
        finish(MESSAGES, 0.001);
    }

    @ParameterizedTest(name = "{0}, restarted: {1}")
    @CsvSource({"broker, false", "broker, true", "server, false", "server, true"})
    void anOutageInMidStepGivesHoldAndThenTheVerdictsOfTheFile(String peer, boolean restart) throws Exception {
        Wiring wiring = open(peer.equals("broker") ? new Wiring.Mqtt(folder) : new Wiring.OpcUa(restart ? KEYS : null));
        begin(wiring);
        awaitLinkUp(1);
        int from = inTheSecondHold();
        List<Message> meanwhile = MESSAGES.subList(from, from + 8);
        play(wiring, 0, from);
        await(state -> state.steps().size() == 1 && state.action().kind() == Action.Kind.HOLD);

        wiring.fail(restart);
        await(state -> state.conditions().stream()
                .anyMatch(condition -> condition.name().equals("link-down")));
        assertThat(station.state().verdict()).isEqualTo(Verdict.HOLD);
        assertThat(station.state().action().kind()).isEqualTo(Action.Kind.CHECK);
        List<Message> delivered = new ArrayList<>(MESSAGES);
        if (restart) {
            delivered.removeAll(meanwhile);
        } else {
            send(wiring, meanwhile);
        }
        wiring.recover(restart);
        await(state -> state.conditions().stream()
                .noneMatch(condition -> condition.name().equals("link-down")));
        play(wiring, from + meanwhile.size(), MESSAGES.size());

        // A hold that begins again ends later, by when the concrete has crept a little further.
        List<Event> events = finish(delivered, restart ? 0.01 : 0.001);
        assertThat(FakeIntake.notices(events, Notice.Kind.DATA_LOST)).hasSize(restart ? 1 : 0);
    }

    /** The index of a message about 20 s after the load has reached 1000 kN. */
    private static int inTheSecondHold() {
        int at = 0;
        while (FakeIntake.values(decoded(MESSAGES.subList(at, at + 1)), "F1").stream()
                .noneMatch(load -> load > 495)) {
            at++;
        }
        return at + 8;
    }
}
