package org.proofload.ingest.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.ingest.Fixtures.frame;

import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.proofload.ingest.Client;
import org.proofload.ingest.LinkCase;
import org.proofload.monitor.Notice;

/** A full endpoint, most of whose clients have no keep-alive and may be long gone. */
class EndpointRoomTest extends LinkCase {
    private static final String DATA = "proofload/data/rig";

    @Test
    void theClientThatHasBeenSilentLongestGivesWayAndALoggerNever() throws Exception {
        int port = start("type: endpoint").mqttPort();
        Client first = open(new Client("tcp://127.0.0.1:" + port, options -> options.setKeepAliveInterval(0)));
        first.deliver(DATA, frame(1));
        List<Socket> silent = new ArrayList<>();
        while (silent.size() < Endpoint.MOST_CLIENTS - 1) {
            Socket socket = open(new Socket(InetAddress.getLoopbackAddress(), port));
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write(HexFormat.of().parseHex("100c00044d515454040200000000"));
            assertThat(socket.getInputStream().readNBytes(4)).endsWith(0);
            silent.add(socket);
        }

        open(new Client(port)).deliver(DATA, frame(2));
        first.deliver(DATA, frame(3));

        assertThat(intake.values("F1")).containsExactly(1.0, 2.0, 3.0);
        assertThat(silent.get(0).getInputStream().read()).isEqualTo(-1);
        assertThat(await(Notice.Kind.INFO, 1).text()).contains("took the place of a silent one");
    }
}
