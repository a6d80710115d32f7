package org.proofload.sim;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.identity.AnonymousIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.identity.UsernameIdentityValidator;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;
import org.jspecify.annotations.Nullable;

/**
 * An OPC UA server for a bridge's channels. Channel SG1 is the scalar {@code ns=2;s=SG1}, and {@code SG1.Block} holds
 * its last frame with the time of the first sample. {@code load.All}, {@code gauges.All} and {@code dic.All} hold one
 * sample of every channel of that stream. To restart it, close it and start another on the same port.
 */
public final class OpcUaGateway implements AutoCloseable {
    public static final String NAMESPACE_URI = "urn:proofload:simulator:rig";
    static final String APPLICATION_URI = "urn:proofload:simulator";

    private static final String BLOCK = ".Block";
    private static final String ALL = ".All";

    /**
     * Where and how the server listens.
     *
     * @param keyFolder if given, only Basic256Sha256 with SignAndEncrypt is offered; the certificate for clients to
     *     trust is {@code server.der} in this folder
     * @param login if given, anonymous clients are refused
     */
    public record Settings(
            String host,
            int port,
            @Nullable Path keyFolder,
            @Nullable Login login) {
        public static Settings open(int port) {
            return new Settings("127.0.0.1", port, null, null);
        }
    }

    private final OpcUaServer server;
    private final OpcUaNodes nodes;
    private final List<Gauge> gauges;
    private final String url;

    private OpcUaGateway(OpcUaServer server, List<Gauge> gauges, String url) {
        this.server = server;
        this.gauges = gauges;
        this.url = url;
        List<String> names = gauges.stream().map(Gauge::name).toList();
        this.nodes = new OpcUaNodes(
                server,
                names,
                Stream.concat(
                                names.stream().map(name -> name + BLOCK),
                                gauges.stream()
                                        .map(gauge -> gauge.sensor().stream + ALL)
                                        .distinct())
                        .toList());
    }

    /** Starts a server; port 0 picks a free one. */
    public static OpcUaGateway start(Settings settings, List<Gauge> gauges) throws IOException {
        InetAddress address = InetAddress.getByName(settings.host);
        if (!address.isLoopbackAddress() && settings.login == null) {
            throw new IllegalArgumentException(
                    "An OPC UA server beyond loopback needs PROOFLOAD_OPCUA_USER and PROOFLOAD_OPCUA_PASSWORD.");
        }
        try {
            int port = claim(address, settings.port);
            OpcUaServer server = new OpcUaServer(
                    configure(settings, port),
                    profile -> new OpcTcpServerTransport(
                            OpcTcpServerTransportConfig.newBuilder().build()));
            OpcUaGateway gateway = new OpcUaGateway(server, gauges, "opc.tcp://" + settings.host + ":" + port);
            gateway.nodes.startup();
            server.startup().join();
            return gateway;
        } catch (Exception e) {
            throw new IOException(
                    "Cannot serve OPC UA on " + settings.host + ":" + settings.port + ": " + e.getMessage(), e);
        }
    }

    /** Milo cannot pick a port, and reports a taken one poorly. */
    private static int claim(InetAddress address, int port) throws IOException {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(address, port));
            return socket.getLocalPort();
        }
    }

    private static OpcUaServerConfig configure(Settings settings, int port) throws Exception {
        Login login = settings.login;
        EndpointConfig.Builder endpoint = EndpointConfig.newBuilder()
                .setBindAddress(settings.host)
                .setHostname(settings.host)
                .setBindPort(port)
                .addTokenPolicy(
                        login == null
                                ? OpcUaServerConfig.USER_TOKEN_POLICY_ANONYMOUS
                                : new UserTokenPolicy(
                                        "username",
                                        UserTokenType.UserName,
                                        null,
                                        null,
                                        SecurityPolicy.Basic256Sha256.getUri()));
        DefaultCertificateManager certificates = new DefaultCertificateManager(new MemoryCertificateQuarantine());
        if (settings.keyFolder != null || login != null) {
            OpcUaIdentity identity = OpcUaIdentity.load(settings.keyFolder, settings.host);
            certificates = new DefaultCertificateManager(new MemoryCertificateQuarantine(), identity.group());
            endpoint.setCertificate(identity.certificate());
        }
        if (settings.keyFolder != null) {
            endpoint.setSecurityPolicy(SecurityPolicy.Basic256Sha256)
                    .setSecurityMode(MessageSecurityMode.SignAndEncrypt);
        }
        return OpcUaServerConfig.builder()
                .setApplicationUri(APPLICATION_URI)
                .setProductUri(APPLICATION_URI)
                .setApplicationName(LocalizedText.english("Proofload simulator"))
                .setEndpoints(Set.of(endpoint.build()))
                .setCertificateManager(certificates)
                .setIdentityValidator(
                        login == null
                                ? AnonymousIdentityValidator.INSTANCE
                                : new UsernameIdentityValidator(
                                        attempt -> login.admits(attempt.getUsername(), attempt.getPassword())))
                .build();
    }

    public String url() {
        return url;
    }

    /** True while some client monitors a value. Samples from before then are not kept for it. */
    public boolean subscribed() {
        return nodes.subscribed();
    }

    /** Serves a message's samples. A missing one has a bad status; a malformed or retained message has no meaning here. */
    public void publish(Message message) {
        if (!message.intact()) {
            return;
        }
        Frame frame = message.frame();
        List<Gauge> carried = gauges.stream()
                .filter(gauge -> gauge.sensor().stream.equals(message.stream()))
                .toList();
        for (int sample = 0; sample < frame.samples(); sample++) {
            List<Double> all = new ArrayList<>();
            for (Gauge gauge : carried) {
                double[] readings = frame.values().get(gauge.name());
                all.add(readings == null ? Double.NaN : readings[sample]);
                if (readings != null) {
                    nodes.write(gauge.name(), scalar(gauge, readings[sample], frame.timeOf(sample)));
                }
            }
            nodes.write(message.stream() + ALL, array(all, frame.timeOf(sample)));
        }
        frame.values()
                .forEach((name, readings) -> nodes.write(
                        name + BLOCK, array(Arrays.stream(readings).boxed().toList(), frame.time())));
    }

    private static DataValue scalar(Gauge gauge, double reading, Instant time) {
        if (Double.isNaN(reading)) {
            return value(null, StatusCodes.Bad_SensorFailure, time);
        }
        boolean overloaded = Math.abs(reading) >= gauge.sensor().overload;
        return value(reading, overloaded ? StatusCodes.Uncertain_EngineeringUnitsExceeded : 0, time);
    }

    private static DataValue array(List<Double> readings, Instant time) {
        return readings.stream().allMatch(reading -> reading.isNaN())
                ? value(null, StatusCodes.Bad_SensorFailure, time)
                : value(readings.toArray(Double[]::new), 0, time);
    }

    private static DataValue value(@Nullable Object value, long status, Instant time) {
        return new DataValue(new Variant(value), new StatusCode(status), new DateTime(time), DateTime.now());
    }

    @Override
    public void close() {
        server.shutdown().join();
        nodes.shutdown();
    }
}
