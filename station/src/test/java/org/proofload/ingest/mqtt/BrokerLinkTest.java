package org.proofload.ingest.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proofload.ingest.FakeIntake.until;
import static org.proofload.ingest.Fixtures.frame;
import static org.proofload.ingest.Fixtures.json;
import static org.proofload.ingest.Fixtures.state;
import static org.proofload.monitor.Notice.Kind.DATA_LOST;
import static org.proofload.monitor.Notice.Kind.LINK_DOWN;
import static org.proofload.monitor.Notice.Kind.LINK_UP;
import static org.proofload.monitor.Notice.Kind.MALFORMED;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.net.SocketFactory;
import org.junit.jupiter.api.Test;
import org.proofload.ingest.Cable;
import org.proofload.ingest.Client;
import org.proofload.ingest.LinkCase;
import org.proofload.ingest.Pem;
import org.proofload.ingest.Sources;
import org.proofload.ingest.link.LinkOptions;
import org.proofload.ingest.payload.SparkplugPayloadTest;
import org.proofload.ingest.support.TopicFilters;
import org.proofload.monitor.Action;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Verdict;
import org.proofload.plan.InputException;
import org.proofload.plan.Source;
import org.proofload.testing.Mosquitto;
import org.proofload.testing.Programs;

class BrokerLinkTest extends LinkCase {
    private static final String DATA = "proofload/data/rig";

    private static String at(int port) {
        return "type: mqtt, url: 'mqtt://127.0.0.1:" + port + "'";
    }

    private static void send(Client logger, int from, int to) throws Exception {
        for (int seq = from; seq < to - 1; seq++) {
            logger.send(DATA, frame(seq), 1);
        }
        logger.deliver(DATA, frame(to - 1));
    }

    private List<Long> numbers() {
        return intake.frames().stream().map(Frame::seq).toList();
    }

    @Test
    void whatWasNotRecordedOrWasSentDuringACutComesAgainInOrder() throws Exception {
        Mosquitto broker = open(new Mosquitto(folder));
        Cable cable = open(new Cable(broker.port()));
        Client logger = open(new Client(broker.port()));
        start(at(cable.port()));
        await(LINK_UP, 1);
        intake.stall();
        send(logger, 0, 5);
        until(() -> numbers().size() == 5);
        cable.cut();
        assertThat(await(LINK_DOWN, 1).channels()).containsExactly("F1");
        send(logger, 5, 200);
        cable.mend();
        until(() -> numbers().size() > 10);
        intake.recover();
        until(() -> numbers().contains(199L));
        assertThat(numbers().subList(5, numbers().size()))
                .isEqualTo(IntStream.range(0, 200).mapToObj(Long::valueOf).toList());
        assertThat(await(LINK_UP, 2).subject()).isEqualTo(await(LINK_DOWN, 1).subject());
        assertThat(intake.notices(DATA_LOST)).isEmpty();
    }

    @Test
    void aResumedStationGetsWhatItMissedButNotWhatItAcknowledged() throws Exception {
        Mosquitto broker = open(new Mosquitto(folder));
        Client logger = open(new Client(broker.port()));
        Sources first = start(at(broker.port()));
        await(LINK_UP, 1);
        logger.deliver(DATA, json("not a frame"));
        send(logger, 0, 2);
        until(() -> numbers().size() == 2);
        first.close();
        send(logger, 2, 4);
        start(at(broker.port()));
        until(() -> numbers().contains(3L));
        assertThat(numbers()).containsExactly(0L, 1L, 2L, 3L);
        assertThat(intake.notices(MALFORMED)).hasSize(1);
    }

    @Test
    void aBrokerThatComesLateOrForgetsTheSessionIsSubscribedToAgain() throws Exception {
        Mosquitto broker = open(new Mosquitto(folder));
        broker.kill();
        start(at(broker.port()) + ", channels: [F1]");
        assertThat(await(LINK_DOWN, 1).text()).contains("refused");
        broker.start();
        await(LINK_UP, 1);
        assertThat(intake.notices(DATA_LOST)).isEmpty();
        broker.kill();
        broker.start();
        await(LINK_UP, 2);
        assertThat(await(DATA_LOST, 1).channels()).containsExactly("F1");
        open(new Client(broker.port())).deliver(DATA, frame(1));
        until(() -> numbers().contains(1L));
    }

    @Test
    void valuesWithoutATimeAreNeitherQueuedNorTakenFromTheBrokersStoreAsFresh() throws Exception {
        Mosquitto broker = open(new Mosquitto(folder));
        Cable cable = open(new Cable(broker.port()));
        Client logger = open(new Client(broker.port()));
        Client display = open(new Client(broker.port())).subscribe(TopicFilters.VERDICT);
        logger.retain("rig/w1", json("1"));
        start(at(cable.port()) + ", payload: number, topics: '#'");
        await(LINK_UP, 1);
        logger.retain("rig/F1", json("2"));
        until(() -> intake.values("F1").size() == 1);
        assertThat(intake.frames())
                .extracting(Frame::origin)
                .containsExactly(Frame.Origin.RETAINED, Frame.Origin.ARRIVAL);
        cable.cut();
        display.awaitVerdict("not connected");
        logger.deliver("rig/F1", json("3"));
        cable.mend();
        await(LINK_UP, 2);
        logger.deliver("rig/F1", json("4"));
        until(() -> intake.values("F1").contains(4.0));
        assertThat(intake.values("F1")).doesNotContain(3.0);
        assertThat(await(DATA_LOST, 1).channels()).containsExactly("F1");
        assertThat(intake.notices(MALFORMED)).as("the station's own verdicts").isEmpty();
    }

    @Test
    void theBrokerSaysHoldForAStationThatHasVanishedOrShutDown() throws Exception {
        Mosquitto broker = open(new Mosquitto(folder));
        Cable cable = open(new Cable(broker.port()));
        Client display = open(new Client(broker.port())).subscribe(TopicFilters.VERDICT);
        Sources sources = start(at(cable.port()));
        vertx.setPeriodic(50, timer -> sources.publish(state(Verdict.CONTINUE, Action.Kind.LOAD)));
        display.awaitVerdict("CONTINUE");
        cable.cut();
        assertThat(display.awaitVerdict("not connected").get("verdict").asText())
                .isEqualTo("HOLD");
        cable.mend();
        display.awaitVerdict("CONTINUE");
        sources.close();
        display.awaitVerdict("shut down");
        Client late = open(new Client(broker.port())).subscribe(TopicFilters.VERDICT);
        assertThat(late.awaitVerdict("shut down").get("verdict").asText()).isEqualTo("HOLD");
    }

    @Test
    void aSparkplugNodeIsAskedForItsBirthAndItsWillTakesTheLinkDown() throws Exception {
        Mosquitto broker = open(new Mosquitto(folder));
        Sources sources = start(at(broker.port()) + ", payload: sparkplug", "type: endpoint, payload: sparkplug");
        await(LINK_UP, 1);
        for (int port : new int[] {broker.port(), sources.mqttPort()}) {
            long before = deaths();
            Client node = new Client(
                    "tcp://127.0.0.1:" + port,
                    options -> options.setWill(SparkplugPayloadTest.NDEATH, SparkplugPayloadTest.life(3), 1, false));
            node.subscribe(SparkplugPayloadTest.NCMD);
            node.deliver(SparkplugPayloadTest.DDATA, SparkplugPayloadTest.message(9));
            until(() -> !node.received.isEmpty());
            node.deliver(SparkplugPayloadTest.NBIRTH, SparkplugPayloadTest.life(3));
            node.deliver(SparkplugPayloadTest.DBIRTH, SparkplugPayloadTest.message(1, SparkplugPayloadTest.load(5)));
            node.vanish();
            until(() -> deaths() > before);
        }
        assertThat(intake.values("F1")).containsExactly(0.0, 0.0);
    }

    private long deaths() {
        return intake.notices(LINK_DOWN).stream()
                .filter(down -> down.subject().startsWith("Sparkplug"))
                .count();
    }

    @Test
    void tlsNeedsTheTrustedCertificateWithTheRightNameAndThenThePassword() throws Exception {
        Pem pem = Pem.create(folder, "broker");
        Pem.create(folder, "other");
        Mosquitto broker = open(new Mosquitto(
                folder,
                Mosquitto.login(folder, "crew", "s3cret"),
                "certfile " + pem.certificate(),
                "keyfile " + pem.key()));
        environment.put("RIGHT", "s3cret");
        environment.put("WRONG", "s3cond");
        String source =
                "type: mqtt, url: 'mqtts://%s:" + broker.port() + "', username: crew, passwordEnv: %s, trust: %s";
        start(source.formatted("127.0.0.1", "RIGHT", "other.pem"));
        assertThat(await(LINK_DOWN, 1).text()).contains("TLS failed");
        start(source.formatted("localhost", "RIGHT", "broker.pem"));
        assertThat(await(LINK_DOWN, 2).text()).contains("TLS failed");
        start(source.formatted("127.0.0.1", "WRONG", "broker.pem"));
        assertThat(await(LINK_DOWN, 3).text()).contains("refused the user name or password");
        assertThat(intake.notices(LINK_UP)).isEmpty();
        start(source.formatted("127.0.0.1", "RIGHT", "broker.pem"));
        await(LINK_UP, 1);
        assertThat(intake.events().toString()).doesNotContain("s3c");
    }

    @Test
    void theEndpointSpeaksTlsWithACertificateFromTheEnvironment() throws Exception {
        Pem pem = Pem.create(folder, "station");
        environment.put(EndpointAccess.CERTIFICATE, pem.certificate().toString());
        assertThatThrownBy(() -> start("type: endpoint")).hasMessageContaining("PROOFLOAD_MQTT_KEY names no file");
        environment.put(EndpointAccess.KEY, pem.certificate().toString());
        assertThatThrownBy(() -> start("type: endpoint")).isInstanceOf(InputException.class);
        environment.put(EndpointAccess.KEY, pem.key().toString());
        String url = "ssl://127.0.0.1:" + start("type: endpoint").mqttPort();
        open(new Client(url, options -> options.setSocketFactory(trusting(pem))))
                .deliver(DATA, frame(1));
        assertThat(numbers()).containsExactly(1L);
    }

    @Test
    void aMissingPasswordOrCertificateStopsTheStart() {
        String source = "type: mqtt, url: 'mqtts://127.0.0.1:" + Programs.freePort() + "', ";
        assertThatThrownBy(() -> start(source + "username: a, passwordEnv: SITE"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("environment variable SITE");
        assertThatThrownBy(() -> start(source + "trust: ca.pem"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(folder.resolve("ca.pem").toString());
    }

    private static SocketFactory trusting(Pem pem) {
        Source.Broker broker =
                new Source.Broker("mqtts://127.0.0.1", null, pem.certificate().toString(), null);
        LinkOptions options = new LinkOptions(Sources.Options.LOOPBACK, 0, name -> null, Path.of(""), "");
        return new BrokerAccess(broker, options).settings().getSocketFactory();
    }
}
