package org.proofload.ingest.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proofload.ingest.FakeIntake.until;
import static org.proofload.ingest.Fixtures.frame;
import static org.proofload.ingest.Fixtures.json;
import static org.proofload.ingest.Fixtures.state;
import static org.proofload.testing.Texts.numbered;

import io.vertx.core.Vertx;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttSecurityException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.ingest.Client;
import org.proofload.ingest.FakeIntake;
import org.proofload.ingest.Fixtures;
import org.proofload.ingest.Sources;
import org.proofload.ingest.link.DecoderThread;
import org.proofload.ingest.link.LinkOptions;
import org.proofload.ingest.payload.MessageLimits;
import org.proofload.monitor.Action;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;
import org.proofload.monitor.Verdict;
import org.proofload.plan.InputException;

class EndpointTest {
    private static final String DATA = "proofload/data/rig";
    private static final Vertx VERTX = Vertx.vertx();
    private static final byte[] CONNECT = HexFormat.of().parseHex("100c00044d515454040200780000");

    private final FakeIntake intake = new FakeIntake();
    private Sources sources = start("127.0.0.1", 0, Map.of());

    private Sources start(String host, int port, Map<String, String> environment) {
        return Sources.start(VERTX, Fixtures.plan(), intake, new Sources.Options(host, port, environment::get));
    }

    @AfterEach
    void stop() {
        intake.recover();
        sources.close();
    }

    @AfterAll
    static void stopVertx() {
        VERTX.close().await();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aMessageIsAcknowledgedOnlyOnceItIsRecorded(int qos) throws Exception {
        try (Client logger = new Client(sources.mqttPort())) {
            intake.stall();
            IMqttDeliveryToken sent = logger.send(DATA, frame(7), qos);
            until(() -> intake.frames().size() == 1);
            // A round trip on the same connection: an early acknowledgement would have come before it.
            logger.subscribe("other");
            assertThat(sent.isComplete()).isFalse();
            intake.recover();
            until(sent::isComplete);
            assertThat(intake.values("F1")).containsExactly(7.0);
        }
    }

    @Test
    void aStalledDiskSlowsTheSenderAndLosesNothing() throws Exception {
        int count = 3 * DecoderThread.MOST_MESSAGES;
        intake.stall();
        try (Socket socket = connect();
                Client other = new Client(sources.mqttPort())) {
            ByteArrayOutputStream packets = new ByteArrayOutputStream();
            IntStream.range(0, count).forEach(seq -> packets.writeBytes(publish(0x30, 0, frame(seq))));
            Thread sender = new Thread(() -> write(socket, packets.toByteArray()));
            sender.start();
            until(() -> intake.events().size() >= DecoderThread.MOST_MESSAGES);
            other.subscribe("#");
            until(() -> other.received.size() >= 2);
            assertThat(intake.events()).hasSizeLessThan(2 * DecoderThread.MOST_MESSAGES);
            intake.recover();
            until(() -> intake.frames().size() == count);
            assertThat(intake.frames().stream().map(Frame::seq)).isSorted().doesNotHaveDuplicates();
        }
    }

    @Test
    void aSenderThatHangsUpWhileItIsHeldBackLosesNothing() throws Exception {
        int count = DecoderThread.MOST_MESSAGES + 3;
        intake.stall();
        try (Socket socket = connect()) {
            socket.getInputStream().skipNBytes(4);
            write(
                    socket,
                    IntStream.range(0, count)
                            .mapToObj(seq -> publish(0x30, 0, frame(seq)))
                            .toArray(byte[][]::new));
        }
        until(() -> intake.events().size() >= DecoderThread.MOST_MESSAGES);
        intake.recover();
        until(() -> !intake.notices(Notice.Kind.LINK_DOWN).isEmpty());
        assertThat(intake.frames()).hasSize(count);
    }

    @Test
    void clientsAndTheirFiltersAreLimited() throws Exception {
        List<Socket> sockets = new ArrayList<>();
        try (Client display = new Client(sources.mqttPort())) {
            String[] filters = IntStream.rangeClosed(0, EndpointClient.MOST_FILTERS)
                    .mapToObj(i -> "t" + i)
                    .toArray(String[]::new);
            IMqttToken granted = display.paho.subscribe(filters, new int[filters.length]);
            until(granted::isComplete);
            assertThat(granted.getGrantedQos()).endsWith(0, 0x80);
            while (sockets.size() < Endpoint.MOST_CLIENTS) {
                Socket socket = connect();
                sockets.add(socket);
                assertThat(socket.getInputStream().readNBytes(4))
                        .endsWith(sockets.size() < Endpoint.MOST_CLIENTS ? 0 : 3);
            }
        } finally {
            for (Socket socket : sockets) {
                socket.close();
            }
        }
    }

    @Test
    void aFullEndpointSaysSoAndStillLetsALoggerReconnect() throws Exception {
        List<Socket> sockets = new ArrayList<>();
        try {
            for (int id = 0; id < 256; id++) {
                assertThat(connectAs(id, sockets)).isZero();
            }
            assertThat(connectAs(256, sockets)).isEqualTo(3);
            assertThat(connectAs(0, sockets)).isZero();
            write(sockets.get(257), publish(0x30, 0, frame(1)));
            until(() -> intake.frames().size() == 1);
            assertThat(intake.notices(Notice.Kind.INFO))
                    .extracting(Notice::text)
                    .anyMatch(text -> text.endsWith("refused: 256 are connected already"));
        } finally {
            for (Socket socket : sockets) {
                socket.close();
            }
        }
    }

    /** Returns the code of the answer. */
    private int connectAs(int id, List<Socket> sockets) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), sources.mqttPort());
        sockets.add(socket);
        socket.setSoTimeout(60_000);
        write(socket, HexFormat.of().parseHex("101000044d515454040200780004"), json("" + (1000 + id)));
        return socket.getInputStream().readNBytes(4)[3];
    }

    @Test
    void aClientWith64SubscriptionsMayRenewOneButNotAddOne() throws Exception {
        try (Client display = new Client(sources.mqttPort())) {
            String[] filters = ("t".repeat(513) + "," + numbered(64, "t#", ",") + ",t1,t65").split(",");
            IMqttToken granted = display.paho.subscribe(filters, new int[filters.length]);
            until(granted::isComplete);
            assertThat(IntStream.range(0, filters.length).filter(i -> granted.getGrantedQos()[i] == 0x80))
                    .containsExactly(0, 66);
        }
    }

    @Test
    void acknowledgementsKeepTheirOrderAndARepeatAtQos2IsTakenOnce() throws Exception {
        try (Socket socket = connect()) {
            write(socket, publish(0x32, 1, frame(1)), publish(0x32, 2, json("junk")));
            write(socket, publish(0x34, 3, frame(3)), publish(0x3c, 3, frame(3)));
            assertThat(HexFormat.of().formatHex(socket.getInputStream().readNBytes(20)))
                    .isEqualTo("20020000" + "40020001" + "40020002" + "50020003" + "50020003");
            assertThat(intake.values("F1")).containsExactly(1.0, 3.0);
        }
    }

    @Test
    void aPublishThatFollowsConnectInOneWriteIsRead() throws Exception {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), sources.mqttPort())) {
            write(socket, CONNECT, publish(0x30, 0, frame(1)), publish(0x30, 0, frame(2)));
            until(() -> intake.frames().size() == 2);
        }
    }

    @Test
    void malformedAndOversizedMessagesAreRecordedAcknowledgedAndPassedOver() throws Exception {
        byte[] huge = new byte[MessageLimits.MOST_BYTES + 500_000];
        Arrays.fill(huge, (byte) '7');
        try (Client logger = new Client(sources.mqttPort())) {
            logger.deliver(DATA, json("{'time': oops"));
            logger.deliver(DATA, huge);
            logger.deliver("rig/f1", json("12"));
            logger.deliver(DATA, frame(1));
        }
        assertThat(intake.notices(Notice.Kind.MALFORMED))
                .satisfiesExactly(
                        broken -> assertThat(broken.detail()).isEqualTo("{\"time\": oops"),
                        large -> assertThat(large.text()).contains("larger than 16 MB"),
                        astray -> assertThat(astray.text()).contains("reads only proofload/data/#"));
        assertThat(intake.values("F1")).containsExactly(1.0);
    }

    @Test
    void aRetainFlagFromTheSenderDoesNotMakeAMessageOld() throws Exception {
        try (Client logger = new Client(sources.mqttPort())) {
            logger.retain(DATA, frame(1));
        }
        assertThat(intake.frames().get(0).origin()).isEqualTo(Frame.Origin.SOURCE);
    }

    @Test
    void aVanishedLoggerIsALinkDownUntilItsChannelsDeliverButALeavingOneIsNot() throws Exception {
        try (Client polite = new Client(sources.mqttPort())) {
            polite.deliver(DATA, frame(1));
        }
        Client logger = new Client(sources.mqttPort());
        logger.deliver(DATA, frame(2));
        logger.vanish();
        until(() -> !intake.notices(Notice.Kind.LINK_DOWN).isEmpty());
        try (Client back = new Client(sources.mqttPort())) {
            back.deliver(DATA, frame(3));
        }
        assertThat(intake.notices(Notice.Kind.LINK_DOWN)).singleElement().satisfies(down -> {
            assertThat(down.channels()).containsExactly("F1");
            assertThat(intake.notices(Notice.Kind.LINK_UP).get(0).subject()).isEqualTo(down.subject());
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"proofload/verdict", "+/verdict", "#"})
    void aNewSubscriberGetsTheRetainedVerdict(String filter) throws Exception {
        sources.publish(state(Verdict.CONTINUE, Action.Kind.LOAD));
        try (Client display = new Client(sources.mqttPort()).subscribe(filter)) {
            display.awaitVerdict("CONTINUE");
            assertThat(display.received.get(0).isRetained()).isTrue();
        }
    }

    @Test
    void aClientCannotPublishAVerdictAndShuttingDownSaysHold() throws Exception {
        try (Client display = new Client(sources.mqttPort()).subscribe("#");
                Client stray = new Client(sources.mqttPort())) {
            sources.publish(state(Verdict.CONTINUE, Action.Kind.LOAD));
            stray.retain("proofload/verdict", json("{'verdict':'PROVEN'}"));
            sources.close();
            assertThat(display.awaitVerdict("shut down").get("verdict").asText())
                    .isEqualTo("HOLD");
            assertThat(display.documents().toString()).doesNotContain("PROVEN");
            assertThat(intake.notices(Notice.Kind.MALFORMED)).hasSize(1);
        }
    }

    @Test
    void aPortInUseNamesTheRemedy() {
        // Another Vert.x instance, as one instance shares a port among its servers.
        Vertx other = Vertx.vertx();
        Sources.Options taken = new Sources.Options("127.0.0.1", sources.mqttPort(), name -> null);
        assertThatThrownBy(() -> Sources.start(other, Fixtures.plan(), intake, taken))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--mqtt-port");
        other.close().await();
    }

    @Test
    void beyondLoopbackItNeedsAPassword() {
        assertThatThrownBy(() -> new EndpointAccess(new LinkOptions("0.0.0.0", 0, name -> null, Path.of(""), "")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("PROOFLOAD_MQTT_PASSWORD");
    }

    @Test
    void withAPasswordOnlyItsHoldersConnect() throws Exception {
        sources.close();
        sources = start("127.0.0.1", 0, Map.of("PROOFLOAD_MQTT_PASSWORD", "right"));
        assertThatThrownBy(() -> new Client(sources.mqttPort())).isInstanceOf(MqttSecurityException.class);
        assertThatThrownBy(() -> login("wrong")).isInstanceOf(MqttSecurityException.class);
        try (Client logger = login("right")) {
            logger.deliver(DATA, frame(1));
        }
        assertThat(intake.frames()).hasSize(1);
        assertThat(intake.events().toString()).contains("refused").doesNotContain("right");
    }

    private Client login(String password) throws Exception {
        return new Client("tcp://127.0.0.1:" + sources.mqttPort(), options -> {
            options.setUserName("proofload");
            options.setPassword(password.toCharArray());
        });
    }

    private Socket connect() throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), sources.mqttPort());
        socket.setSoTimeout(60_000);
        write(socket, CONNECT);
        return socket;
    }

    /** A PUBLISH packet of under 128 bytes; an id of 0 is left out. */
    private static byte[] publish(int header, int id, byte[] payload) {
        ByteArrayOutputStream packet = new ByteArrayOutputStream();
        packet.write(header);
        packet.write(2 + DATA.length() + (id == 0 ? 0 : 2) + payload.length);
        packet.writeBytes(new byte[] {0, (byte) DATA.length()});
        packet.writeBytes(DATA.getBytes(StandardCharsets.UTF_8));
        packet.writeBytes(id == 0 ? new byte[0] : new byte[] {0, (byte) id});
        packet.writeBytes(payload);
        return packet.toByteArray();
    }

    private static void write(Socket socket, byte[]... packets) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(packets).forEach(all::writeBytes);
        try {
            all.writeTo(socket.getOutputStream());
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
