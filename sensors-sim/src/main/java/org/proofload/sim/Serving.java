package org.proofload.sim;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the OPC UA server. */
final class Serving {
    @Option(
            names = "--opcua-port",
            paramLabel = "N",
            description = "Serve readings by OPC UA instead of MQTT. A login that clients must give comes from"
                    + " PROOFLOAD_OPCUA_USER and PROOFLOAD_OPCUA_PASSWORD.")
    private @Nullable Integer port;

    @Option(
            names = "--opcua-streams",
            split = ",",
            paramLabel = "NAME",
            description = "Which of load, gauges and dic go by OPC UA (default all); the rest go by MQTT.")
    private @Nullable List<String> streams;

    @Option(names = "--opcua-host", paramLabel = "HOST", description = "The address to listen on (default 127.0.0.1).")
    private String host = "127.0.0.1";

    @Option(
            names = "--opcua-keys",
            paramLabel = "DIR",
            description = "Require Basic256Sha256. The certificate for clients to trust is DIR/server.der.")
    private @Nullable Path keyFolder;

    @Option(names = "--opcua-wait", description = "Begin only once a client has subscribed.")
    private boolean waitForClient;

    boolean carries(String stream) {
        return port != null && (streams == null || streams.contains(stream));
    }

    @Nullable
    OpcUaGateway start(Bridge bridge, PrintWriter progress) throws IOException {
        if (port == null) {
            if (streams != null || keyFolder != null || waitForClient) {
                throw new IllegalArgumentException("The OPC UA options need --opcua-port.");
            }
            return null;
        }
        List<String> known = bridge.gauges().stream()
                .map(gauge -> gauge.sensor().stream)
                .distinct()
                .toList();
        if (streams != null && !known.containsAll(streams)) {
            throw new IllegalArgumentException("This bridge's streams are " + String.join(" and ", known) + ".");
        }
        OpcUaGateway gateway = OpcUaGateway.start(
                new OpcUaGateway.Settings(host, port, keyFolder, Login.fromEnvironment("OPCUA")),
                bridge.gauges().stream()
                        .filter(gauge -> carries(gauge.sensor().stream))
                        .toList());
        progress.println("Serving " + gateway.url());
        while (waitForClient && !gateway.subscribed()) {
            Pacer.nap();
        }
        return gateway;
    }
}
