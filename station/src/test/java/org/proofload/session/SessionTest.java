package org.proofload.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.proofload.ingest.FakeIntake.until;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.influx.Copier;
import org.proofload.influx.Destination;
import org.proofload.influx.Server;
import org.proofload.ingest.Client;
import org.proofload.ingest.FakeIntake;
import org.proofload.ingest.Fixtures;
import org.proofload.ingest.Sources;
import org.proofload.ingest.opcua.OpcUaRig;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.Receipt;
import org.proofload.recording.RecordingReader;
import org.proofload.station.Station;
import org.proofload.testing.Cli;
import org.proofload.testing.Mosquitto;
import org.proofload.testing.Programs;
import org.proofload.web.WebServer;

class SessionTest {
    private static final int ROUNDS = 5;

    private final int webPort = Programs.freePort();
    private final int mqttPort = Programs.freePort();
    private final AtomicInteger sent = new AtomicInteger();
    private final List<String> complaints = new CopyOnWriteArrayList<>();
    private final List<WeakReference<Station>> stations = new ArrayList<>();
    /** Unless a test gives another, this InfluxDB does not answer. */
    private Function<Station, Copier> influx = copyTo("http://127.0.0.1:" + Programs.freePort());

    @TempDir
    Path folder;

    private Function<Station, Copier> copyTo(String url) {
        return station -> Copier.start(station, new Destination(url, "site", null, null), complaints::add);
    }

    private Path recording() {
        return folder.resolve("test.proofload");
    }

    /** Every round uses the same ports and the same file, so it opens only if the last one let go of them. */
    private Session open(Plan plan) {
        Sources.Options sources = new Sources.Options(Sources.Options.LOOPBACK, mqttPort, name -> null)
                .forTest(folder.resolve("plan.yaml"), recording());
        Function<Station, Copier> watched = station -> {
            stations.add(new WeakReference<>(station));
            return influx.apply(station);
        };
        return Session.open(
                plan,
                recording(),
                new Session.Options(WebServer.Options.loopback(webPort, Wire.TOKEN), sources, "tester", watched));
    }

    /**
     * The first round loads the libraries, which keep a few files and threads for good. A timer, listener or shutdown
     * hook that outlived its session would keep the station from being collected.
     */
    private void assertNothingLeaks(Callable<?> round) throws Exception {
        round.call();
        Holdings before = Holdings.now();
        for (int i = 0; i < ROUNDS; i++) {
            round.call();
        }
        // Before any collection, which would close forgotten sockets and files.
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> Holdings.now().assertNoMoreThan(before));
        await().atMost(Duration.ofSeconds(30)).untilAsserted(() -> {
            System.gc();
            assertThat(stations.stream()
                            .filter(station -> station.get() != null)
                            .count())
                    .as("stations still in memory")
                    .isZero();
        });
    }

    private void assertRefusedWithoutLeaks(Plan plan, String message) throws Exception {
        assertNothingLeaks(() -> assertThatThrownBy(() -> open(plan))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message));
    }

    private static ServerSocket occupy(int port) throws IOException {
        return new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
    }

    private void publishOneReading(Wire logger) throws IOException {
        logger.connectMqtt();
        logger.publish(
                "proofload/data/rig",
                "{\"time\":\"" + Instant.now() + "\",\"seq\":" + sent.incrementAndGet() + ",\"values\":{\"F1\":1}}");
    }

    private int timesLinked() {
        List<Event> events = new ArrayList<>();
        try (RecordingReader reader = RecordingReader.open(recording())) {
            for (Event event = reader.nextEvent(); event != null; event = reader.nextEvent()) {
                events.add(event);
            }
        }
        return (int) FakeIntake.notices(events, Notice.Kind.LINK_UP).stream()
                .filter(notice -> notice.text().contains("://"))
                .count();
    }

    @Test
    void closingWithClientsStillConnectedLeavesNothingAndKeepsEveryReading() throws Exception {
        assertNothingLeaks(() -> {
            try (Session session = open(Fixtures.plan());
                    Wire logger = new Wire(mqttPort);
                    Wire viewer = new Wire(webPort);
                    Wire download = new Wire(webPort)) {
                viewer.openWebSocket();
                viewer.readUntil("verdict");
                publishOneReading(logger);
                download.get("/api/v1/downloads/log.csv");
                download.readUntil("200 OK");
                session.close();
                logger.readToTheEnd();
                viewer.readToTheEnd();
                download.readToTheEnd();
            }
            return null;
        });
        assertThat(folder.toFile().list()).containsExactly("test.proofload");
        assertThat(Cli.run("verify", recording()).status()).isZero();
        try (Session session = open(Fixtures.plan())) {
            assertThat(session.station().wasResumed()).isTrue();
            assertThat(session.station().state().samples()).isEqualTo(ROUNDS + 1);
        }
    }

    @Test
    void theVerdictTopicCarriesTheReceiptOfAStop() throws Exception {
        try (Session session = open(Fixtures.plan());
                Client display = new Client(mqttPort).subscribe("proofload/verdict")) {
            Station station = session.station();
            station.command(new Command(station.now(), Command.Kind.STOP, "tester", "a crack"))
                    .join();
            Receipt receipt = station.latestReceipt();
            assertThat(receipt.occasion()).isEqualTo(Receipt.Occasion.STOP);
            await().atMost(Duration.ofSeconds(60))
                    .until(() -> display.documents().stream()
                            .anyMatch(said -> said.at("/receipt/hash").asText().equals(receipt.hash())
                                    && said.at("/receipt/entry").asLong() == receipt.entry()));
        }
    }

    @Test
    void aLinkToABrokerLeavesNothing(@TempDir Path files) throws Exception {
        try (Mosquitto broker = new Mosquitto(files)) {
            assertLinkLeavesNothing("type: mqtt, url: '" + broker.url() + "'");
        }
    }

    @Test
    void aLinkToAnOpcUaServerLeavesNothing() throws Exception {
        try (OpcUaRig rig = OpcUaRig.start(100).variable("Load", "", 0.0)) {
            assertLinkLeavesNothing(opcUa(rig.port));
        }
    }

    private static String opcUa(int port) {
        return "type: opcua, url: 'opc.tcp://127.0.0.1:" + port + "', channels: {F1: 'nsu=urn:rig;s=Load'}";
    }

    private void assertLinkLeavesNothing(String source) throws Exception {
        assertNothingLeaks(() -> {
            try (Session session = open(Fixtures.plan(source))) {
                until(() -> timesLinked() >= stations.size());
                return session.mqttPort();
            }
        });
    }

    @Test
    void linksThatNobodyAnswersLeaveNothing() throws Exception {
        int nobody = Programs.freePort();
        Plan plan = Fixtures.plan("type: mqtt, url: 'mqtt://127.0.0.1:" + nobody + "'", opcUa(nobody));
        assertNothingLeaks(() -> {
            try (Session session = open(plan)) {
                until(() -> session.station().state().conditions().stream()
                        .anyMatch(condition -> condition.name().equals("link-down")));
            }
            return null;
        });
    }

    @Test
    void aCopyToInfluxLeavesNothing(@TempDir Path files) throws Exception {
        try (Server server = new Server.Influx(files)) {
            influx = copyTo(server.url());
            assertNothingLeaks(() -> {
                try (Session session = open(Fixtures.plan());
                        Wire logger = new Wire(session.mqttPort())) {
                    publishOneReading(logger);
                }
                return null;
            });
            assertThat(complaints).isEmpty();
        }
    }

    @Test
    void aFileThatIsNoRecordingLeavesNothing() throws Exception {
        Files.writeString(recording(), "time,F1\n".repeat(100));
        assertRefusedWithoutLeaks(Fixtures.plan(), "test.proofload");
    }

    @Test
    void aTakenDashboardPortLeavesNothing() throws Exception {
        try (ServerSocket taken = occupy(webPort)) {
            assertRefusedWithoutLeaks(Fixtures.plan(), "port " + taken.getLocalPort());
        }
        open(Fixtures.plan()).close();
    }

    @Test
    void aTakenMqttPortLeavesNothing() throws Exception {
        try (ServerSocket taken = occupy(mqttPort)) {
            assertRefusedWithoutLeaks(Fixtures.plan(), "port " + taken.getLocalPort());
        }
        open(Fixtures.plan()).close();
    }

    @Test
    void aMissingPasswordLeavesNothing() throws Exception {
        String source =
                "type: mqtt, url: 'mqtt://127.0.0.1:" + Programs.freePort() + "', username: a, passwordEnv: SITE";
        assertRefusedWithoutLeaks(Fixtures.plan(source), "SITE");
    }

    @Test
    void anErrorWhileOpeningLeavesNothing() throws Exception {
        influx = station -> {
            throw new NoClassDefFoundError("a library is missing");
        };
        assertNothingLeaks(
                () -> assertThatThrownBy(() -> open(Fixtures.plan())).isInstanceOf(NoClassDefFoundError.class));
    }
}
