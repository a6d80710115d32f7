package org.proofload.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.ingest.FakeIntake.until;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Event;
import org.proofload.monitor.Json;
import org.proofload.monitor.Notice;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.recording.RecordingReader;
import org.proofload.sim.Bridge;
import org.proofload.sim.Message;
import org.proofload.sim.Rates;
import org.proofload.sim.Rig;
import org.proofload.sim.Schedule;
import org.proofload.station.Station;
import org.proofload.testing.Cli;
import org.proofload.testing.Mosquitto;
import org.proofload.testing.Programs;

/** One simulated test of the De Beek viaduct, from other makers' programs into the real station. */
class PeersTest extends LinkCase {
    /** The load is sampled once a second, so cells that were paired wrongly would disagree on every ramp. */
    private static final List<Message> MESSAGES =
            Schedule.steps(200, 600, 1000, 1400).play(new Rig(Bridge.deBeek(), List.of(), 1, new Rates(1, 2, 2, 1.5)));

    private static final int MESSAGES_AT_ONCE = 100;
    private static final Object[] NODES = {"F1", "F2", "SG1", "LVDT1", "CW1"};
    private static final String SPARKPLUG =
            "payload: sparkplug, hostId: proofload, channels: {F1: Jack/F1, F2: Jack/F2, SG1: Strain/SG1, LVDT1: {}, CW1: {}}";

    private static State fromTheEndpoint;

    private final Set<String> faults = ConcurrentHashMap.newKeySet();
    private Station station;

    private interface Sender {
        void send(List<Message> messages) throws Exception;
    }

    private Sources begin(String source) throws IOException {
        String text = Files.readString(Cli.CONFIG.resolve("de-beek.yaml")) + "sources: [{" + source + "}]";
        Plan plan = Plan.parse("plan.yaml", text);
        station = open(
                Station.open(plan, Files.createTempDirectory(folder, "test").resolve("test.db"), Observer.NONE));
        station.startOnFirstData("site engineer").join();
        station.onChange(state -> state.conditions().forEach(condition -> faults.add(condition.name())));
        return open(Sources.start(vertx, plan, station, options()));
    }

    private State play(Sender logger) throws Exception {
        for (int from = 0; from < MESSAGES.size(); from += MESSAGES_AT_ONCE) {
            List<Message> some = MESSAGES.subList(from, Math.min(MESSAGES.size(), from + MESSAGES_AT_ONCE));
            logger.send(some);
            Instant due = some.get(some.size() - 1).arrival().minusSeconds(5);
            await(state -> state.testTime() != null && state.testTime().isAfter(due));
        }
        await(state -> state.verdict() == Verdict.PROVEN);
        return station.state();
    }

    private void await(Predicate<State> condition) {
        try {
            until(() -> condition.test(station.state()));
        } catch (RuntimeException e) {
            throw new AssertionError(Json.write(station.state()), e);
        }
    }

    private static Sender into(Peer peer) {
        return messages -> peer.send(messages.stream()
                .map(message -> new String(message.payload(), StandardCharsets.UTF_8))
                .collect(Collectors.joining(",", "[", "]")));
    }

    private void assertAsFromTheEndpoint(State live) throws Exception {
        assertThat(faults).doesNotContain("load-cells-disagree", "frozen", "malformed");
        if (fromTheEndpoint == null) {
            Client client = open(new Client(begin("type: endpoint").mqttPort()));
            fromTheEndpoint = play(messages -> {
                for (Message message : messages) {
                    client.send(message.topic(), message.payload(), 1);
                }
            });
        }
        assertThat(live.steps().stream().map(step -> step.verdict()))
                .containsExactly(Verdict.CONTINUE, Verdict.CONTINUE, Verdict.PROVEN);
        for (int i = 0; i < 3; i++) {
            var step = live.steps().get(i);
            var expected = fromTheEndpoint.steps().get(i);
            assertThat(step.verdict()).isEqualTo(expected.verdict());
            assertThat(step.load()).isCloseTo(expected.load(), within(0.5));
            assertThat(step.sections().get(0).betaAfter())
                    .isCloseTo(expected.sections().get(0).betaAfter(), within(0.005));
        }
    }

    private Peer nodeOpcUa(int port) throws IOException {
        Object[] arguments = Stream.concat(Stream.of(port, KEYS.resolve("node-opcua")), Stream.of(NODES))
                .toArray();
        Peer server = open(new Peer(folder, "opcua-server.js", arguments));
        server.awaitLine("ready");
        return server;
    }

    @Test
    void nodeOpcUaGivesTheVerdictsOfTheEndpointAndNothingBetweenSlowSamples() throws Exception {
        int port = Programs.freePort();
        Peer server = nodeOpcUa(port);
        start("type: opcua, url: 'opc.tcp://127.0.0.1:" + port + "', channels: {F1: ns=1;s=Slow}");
        String channels =
                Stream.of(NODES).map(name -> name + ": ns=1;s=" + name).collect(Collectors.joining(", "));
        begin("type: opcua, url: 'opc.tcp://127.0.0.1:" + port + "', repeat: false, channels: {" + channels + "}");
        // The length of its queues is told once the nodes are monitored.
        until(() -> recorded().stream().anyMatch(notice -> notice.text().contains("queues only")));

        assertAsFromTheEndpoint(play(into(server)));
        until(() -> intake.values("F1").size() >= 3);
        assertThat(intake.values("F1")).doesNotHaveDuplicates();
        assertThat(intake.notices(Notice.Kind.INFO))
                .anyMatch(notice -> notice.text().contains("F1 only every 3 s"));
    }

    private List<Notice> recorded() {
        List<Event> events = new ArrayList<>();
        try (RecordingReader reader = RecordingReader.open(station.file())) {
            for (Event event = reader.nextEvent(); event != null; event = reader.nextEvent()) {
                events.add(event);
            }
        }
        return FakeIntake.notices(events, Notice.Kind.INFO);
    }

    @Test
    void tahusClientGivesTheVerdictsOfTheEndpoint() throws Exception {
        int port = begin("type: endpoint, " + SPARKPLUG).mqttPort();
        Peer node = open(new Peer(folder, "sparkplug-node.js", port, "proofload"));
        node.awaitLine("ready");

        assertAsFromTheEndpoint(play(into(node)));
    }

    @Test
    void aSilentNodeBehindABrokerStaysLiveOnlyWhileItAnswers() throws Exception {
        Mosquitto broker = open(new Mosquitto(folder));
        Cable cable = open(new Cable(broker.port()));
        Peer node = open(new Peer(folder, "sparkplug-node.js", cable.port(), "proofload"));
        start("type: mqtt, url: '" + broker.url()
                + "', payload: sparkplug, hostId: proofload, channels: {F1: Jack/F1}");
        node.awaitLine("ready");
        node.send("[{\"time\":\"" + Instant.now() + "\",\"interval\":1,\"values\":{\"F1\":[600]}}]");
        until(() -> intake.values("F1").size() >= 3);
        assertThat(intake.values("F1")).containsOnly(600.0);

        // The broker will not miss the node for 90 s, so no death comes.
        cable.mute();
        intake.skip(Duration.ofSeconds(30));
        Client watcher = open(new Client(broker.port())).subscribe("spBv1.0/site/NCMD/edge");
        until(() -> watcher.received.size() >= 2);
        int known = intake.values("F1").size();
        int asked = watcher.received.size();
        intake.skip(Duration.ofSeconds(30));
        until(() -> watcher.received.size() > asked);
        assertThat(intake.values("F1")).hasSize(known);
    }

    @Test
    void anMqtt5ClientGetsItsIdAndReasonCodes() throws Exception {
        environment.put("PROOFLOAD_MQTT_PASSWORD", Wiring.PASSWORD);
        Peer client =
                open(new Peer(folder, "mqtt5-client.js", start("type: endpoint").mqttPort(), Wiring.PASSWORD));

        JsonNode answers = Json.read(client.awaitLine("{"));
        // Sections 3.2.2.2 and 3.11.3 of MQTT 5: not authorized; success, and no subscription existed.
        assertThat(answers.toString()).contains("\"refusal\":" + 0x87, "\"granted\":[0," + 0x11 + "]");
        assertThat(answers.path("id").asText()).isNotEmpty();
        assertThat(intake.values("F1")).containsExactly(5.0);
    }
}
