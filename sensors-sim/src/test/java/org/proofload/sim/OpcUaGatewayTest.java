package org.proofload.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfigBuilder;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaMonitoredItem;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaSubscription;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DataChangeTrigger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.sim.OpcUaGateway.Settings;

class OpcUaGatewayTest {
    private static final List<Gauge> GAUGES = Bridge.deBeek().gauges();
    private static final List<Message> MESSAGES = new Rig(
                    Bridge.deBeek(), List.of(Words.fault("nulls:SG1,at=5,for=1")), 1, Rates.DEFAULT)
            .advance(20, Order.goTo(600));
    private static final double[] STRAIN = Readings.of(MESSAGES, "SG1");

    private static OpcUaClient connect(OpcUaGateway gateway, Consumer<OpcUaClientConfigBuilder> configure)
            throws UaException {
        OpcUaClient client = OpcUaClient.create(
                gateway.url(),
                endpoints -> endpoints.stream().findFirst(),
                transport -> {},
                config -> configure.accept(config.setRequestTimeout(uint(60_000))));
        return client.connect();
    }

    private static DataValue read(OpcUaClient client, String name) throws UaException {
        return client.readValue(0, TimestampsToReturn.Both, new NodeId(2, name));
    }

    @Test
    void aSubscriberGetsEverySampleWithItsSourceTimeAndStatus() throws Exception {
        try (OpcUaGateway gateway = OpcUaGateway.start(Settings.open(0), GAUGES)) {
            OpcUaClient client = connect(gateway, config -> {});
            List<DataValue> got = new CopyOnWriteArrayList<>();
            OpcUaSubscription subscription = new OpcUaSubscription(client, 20);
            subscription.create();
            OpcUaMonitoredItem item = OpcUaMonitoredItem.newDataItem(new NodeId(2, "SG1"));
            item.setQueueSize(uint(1000));
            item.setFilter(new DataChangeFilter(DataChangeTrigger.StatusValueTimestamp, uint(0), 0.0));
            item.setDataValueListener((from, value) -> got.add(value));
            subscription.addMonitoredItem(item);
            subscription.synchronizeMonitoredItems();
            await().atMost(Duration.ofMinutes(1)).until(gateway::subscribed);

            MESSAGES.forEach(gateway::publish);
            await().atMost(Duration.ofMinutes(1)).until(() -> got.size() == 201);
            assertThat(got.remove(0).statusCode().value()).isEqualTo(StatusCodes.Bad_WaitingForInitialData);
            for (int i = 0; i < 200; i++) {
                boolean failed = i >= 50 && i < 60;
                assertThat(got.get(i).value().value()).isEqualTo(failed ? null : STRAIN[i]);
                assertThat(got.get(i).statusCode().value()).isEqualTo(failed ? StatusCodes.Bad_SensorFailure : 0);
                assertThat(got.get(i).sourceTime().getJavaInstant()).isEqualTo(Rig.START.plusMillis(100L * i));
            }

            DataValue block = read(client, "SG1.Block");
            assertThat((Double[]) block.value().value())
                    .containsExactly(Arrays.stream(STRAIN, 195, 200).boxed().toArray(Double[]::new));
            assertThat(block.sourceTime().getJavaInstant()).isEqualTo(Rig.START.plusMillis(19_500));
            assertThat((Double[]) read(client, "gauges.All").value().value())
                    .hasSize(3)
                    .startsWith(STRAIN[199]);
            client.disconnect();
        }
    }

    @Test
    void aSecuredServerKeepsItsPortAndCertificateOverARestartAndWantsItsLogin(@TempDir Path keys) throws Exception {
        Login login = new Login("station", "right");
        int port;
        byte[] certificate;
        try (OpcUaGateway first = OpcUaGateway.start(new Settings("127.0.0.1", 0, keys, login), GAUGES)) {
            port = URI.create(first.url()).getPort();
            certificate = Files.readAllBytes(keys.resolve("server.der"));
            assertThatThrownBy(() -> OpcUaGateway.start(Settings.open(port), GAUGES))
                    .hasMessageContaining("Cannot serve OPC UA on 127.0.0.1:" + port);
        }
        KeyPair pair = SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
        X509Certificate own = new SelfSignedCertificateBuilder(pair)
                .setCommonName("test")
                .setApplicationUri("urn:test")
                .build();
        Consumer<OpcUaClientConfigBuilder> anonymous = config -> config.setApplicationUri("urn:test")
                .setKeyPair(pair)
                .setCertificate(own)
                .setCertificateChain(new X509Certificate[] {own});

        try (OpcUaGateway second = OpcUaGateway.start(new Settings("127.0.0.1", port, keys, login), GAUGES)) {
            MESSAGES.forEach(second::publish);
            OpcUaClient client = connect(
                    second,
                    anonymous.andThen(config -> config.setIdentityProvider(new UsernameProvider("station", "right"))));
            EndpointDescription endpoint = client.getConfig().getEndpoint();
            assertThat(endpoint.getSecurityPolicyUri()).isEqualTo(SecurityPolicy.Basic256Sha256.getUri());
            assertThat(endpoint.getServerCertificate().bytes()).isEqualTo(certificate);
            assertThat(read(client, "SG1").value().value()).isEqualTo(STRAIN[199]);
            client.disconnect();

            assertThatThrownBy(() -> connect(second, anonymous)).isInstanceOf(UaException.class);
            assertThatThrownBy(() -> connect(
                            second,
                            anonymous.andThen(
                                    config -> config.setIdentityProvider(new UsernameProvider("station", "wrong")))))
                    .isInstanceOf(UaException.class);
        }
    }

    @Test
    void beyondLoopbackTheServerNeedsALogin() {
        assertThatThrownBy(() -> OpcUaGateway.start(new Settings("0.0.0.0", 0, null, null), GAUGES))
                .hasMessageContaining("PROOFLOAD_OPCUA_USER");
    }
}
