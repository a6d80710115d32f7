package org.proofload.ingest.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proofload.ingest.FakeIntake.until;
import static org.proofload.ingest.Fixtures.frame;
import static org.proofload.monitor.Notice.Kind.LINK_DOWN;
import static org.proofload.monitor.Notice.Kind.LINK_UP;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.openssl.jcajce.JcePEMEncryptorBuilder;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.junit.jupiter.api.Test;
import org.proofload.ingest.Cable;
import org.proofload.ingest.Client;
import org.proofload.ingest.Fixtures;
import org.proofload.ingest.LinkCase;
import org.proofload.ingest.Pem;
import org.proofload.ingest.Sources;
import org.proofload.ingest.Survey;
import org.proofload.ingest.link.LinkOptions;
import org.proofload.ingest.link.TrustList;
import org.proofload.monitor.Notice;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;
import org.proofload.testing.Mosquitto;
import org.proofload.testing.Programs;

/** Access lists, client certificates, and the station as a Sparkplug host. */
class BrokerAccessTest extends LinkCase {
    private static final String DATA = "proofload/data/rig";

    @Test
    void anAccessListThatSilentlyDeniesReadingIsNamedAsACause() throws Exception {
        Path list = Files.writeString(folder.resolve("acl"), "topic write proofload/#\ntopic readwrite open/#\n");
        Mosquitto broker = open(new Mosquitto(folder, "acl_file " + list));
        String at = "type: mqtt, url: '" + broker.url() + "'";
        start(at, at + ", topics: open/#");
        await(LINK_UP, 1);
        Client logger = open(new Client(broker.port()));
        logger.deliver(DATA, frame(1));
        intake.skip(Duration.ofSeconds(10));

        assertThat(await(LINK_DOWN, 1).text())
                .contains("Nothing has come on proofload/data/#", "access list does not let anonymous clients read");
        String other = await(LINK_DOWN, 2).subject();
        logger.deliver("open/rig", frame(2));
        assertThat(await(LINK_UP, 2).subject()).isEqualTo(other);
        until(() -> !intake.frames().isEmpty());
        assertThat(intake.values("F1")).containsExactly(2.0);
    }

    @Test
    void theHostIsOnlineOnABrokerOnlyWhileTheLinkIsUp() throws Exception {
        Mosquitto broker = open(new Mosquitto(folder));
        Cable cable = open(new Cable(broker.port()));
        Client node = open(new Client(broker.port())).subscribe("spBv1.0/STATE/site");
        Sources sources =
                start("type: mqtt, url: 'mqtt://127.0.0.1:" + cable.port() + "', payload: sparkplug, hostId: site");
        JsonNode birth = node.awaitVerdict("true");

        cable.cut();
        assertThat(node.awaitVerdict("false").get("timestamp")).isEqualTo(birth.get("timestamp"));
        cable.mend();
        node.awaitVerdict("true");
        sources.close();
        node.awaitVerdict("false");
        assertThat(intake.notices(Notice.Kind.MALFORMED)).isEmpty();
    }

    @Test
    void aSilentNodeThatThePlanNamesIsAskedForItsBirths() throws Exception {
        Mosquitto broker = open(new Mosquitto(folder));
        Client node = open(new Client(broker.port())).subscribe("spBv1.0/site/NCMD/edge");
        start("type: mqtt, url: '" + broker.url() + "', payload: sparkplug, topics: spBv1.0/site/+/edge/#");

        until(() -> !node.received.isEmpty());
        assertThat(node.received.get(0).toString()).contains("Node Control/Rebirth");
    }

    @Test
    void theEndpointIsTheHostOfAnyNodeOnlyIfThePlanReadsSparkplugThere() throws Exception {
        Client old = open(new Client(start("type: endpoint, payload: sparkplug").mqttPort()))
                .subscribe("STATE/scada");
        until(() -> !old.received.isEmpty());
        assertThat(old.received.get(0)).hasToString("ONLINE");

        Client node = open(new Client(start("type: endpoint").mqttPort()));
        node.subscribe("spBv1.0/STATE/scada").subscribe("proofload/verdict").awaitVerdict("HOLD");
        assertThat(node.documents()).allMatch(document -> document.has("verdict"));
    }

    /** The same key as PKCS #1 under a password, and with its certificate as PKCS #12. */
    private void saveInOtherForms(Pem pem, String password) throws Exception {
        PrivateKey key;
        try (PEMParser in = new PEMParser(Files.newBufferedReader(pem.key()))) {
            key = new JcaPEMKeyConverter().getPrivateKey((PrivateKeyInfo) in.readObject());
        }
        try (JcaPEMWriter out = new JcaPEMWriter(Files.newBufferedWriter(folder.resolve("locked.key")))) {
            out.writeObject(
                    key,
                    new JcePEMEncryptorBuilder("AES-256-CBC")
                            .setProvider(new BouncyCastleProvider())
                            .build(password.toCharArray()));
        }
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        X509Certificate[] chain = TrustList.read(folder, "station.pem").toArray(X509Certificate[]::new);
        store.setKeyEntry("station", key, password.toCharArray(), chain);
        try (OutputStream out = Files.newOutputStream(folder.resolve("station.pfx"))) {
            store.store(out, password.toCharArray());
        }
    }

    @Test
    void aBrokerThatWantsAClientCertificateIsGivenOneInAnyUsualForm() throws Exception {
        Pem server = Pem.create(folder, "broker");
        Pem client = Pem.create(folder, "station");
        saveInOtherForms(client, "s3cret");
        environment.putAll(Map.of("RIGHT", "s3cret", "WRONG", "s3cond"));
        Mosquitto broker = open(new Mosquitto(
                folder,
                "certfile " + server.certificate(),
                "keyfile " + server.key(),
                "cafile " + client.certificate(),
                "require_certificate true"));
        String at = "type: mqtt, url: 'mqtts://127.0.0.1:" + broker.port() + "', trust: broker.pem";

        Sources without = start(at);
        // The broker's reset can overtake its alert, and the cause is then named at a later try.
        until(() ->
                intake.notices(LINK_DOWN).stream().anyMatch(down -> down.text().contains("client certificate")));
        without.close();
        List<String> forms = List.of(
                "station.pem, key: station.key",
                "station.pem, key: locked.key, keyPasswordEnv: RIGHT",
                "station.pfx, keyPasswordEnv: RIGHT");
        for (int i = 0; i < forms.size(); i++) {
            Sources sources = start(at + ", certificate: " + forms.get(i));
            await(LINK_UP, i + 1);
            sources.close();
        }
        Map.of(
                        "station.pem", "holds no PEM private key",
                        "station.key", "holds no PEM certificate",
                        "station.pem, key: locked.key", "password is missing or wrong",
                        "station.pfx, keyPasswordEnv: WRONG", "password is missing or wrong",
                        "station.pfx, keyPasswordEnv: UNSET", "environment variable UNSET",
                        "absent.pem", "no such certificate")
                .forEach((form, fault) -> assertThatThrownBy(() -> start(at + ", certificate: " + form))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(fault));
    }

    @Test
    void aConfinedTestOrSurveyReadsNoKeyOutsideItsFolder() throws Exception {
        Path job = Files.createDirectory(folder.resolve("job"));
        Pem.create(job, "station");
        Pem.create(folder, "outside");
        Plan plan = Fixtures.plan("type: mqtt, url: 'mqtts://127.0.0.1:" + Programs.freePort()
                + "', certificate: station.pem, key: ../outside.key");
        Sources.Options options = new Sources.Options(0)
                .forTest(job.resolve("plan.yaml"), job.resolve("test.db"))
                .confinedTo(job);
        Source.Broker broker = ((Source.Mqtt) plan.sources().get(0)).broker();

        assertThatThrownBy(() -> Sources.start(vertx, plan, intake, options)).hasMessageContaining("outside.key");
        assertThatThrownBy(() -> Survey.ofBroker(broker, List.of("#"), options)).hasMessageContaining("outside.key");
    }

    @Test
    void theEndpointCanRequireAClientCertificate() throws Exception {
        Pem server = Pem.create(folder, "station");
        Pem.create(folder, "stranger");
        environment.put(
                EndpointAccess.CLIENTS,
                Pem.create(folder, "logger").certificate().toString());
        assertThatThrownBy(() -> start("type: endpoint")).hasMessageContaining("PROOFLOAD_MQTT_CERT names no file");
        environment.put(EndpointAccess.CERTIFICATE, server.certificate().toString());
        environment.put(EndpointAccess.KEY, server.key().toString());
        int port = start("type: endpoint").mqttPort();

        assertThatThrownBy(() -> connect(port, null)).isInstanceOf(MqttException.class);
        assertThat(await(Notice.Kind.INFO, 1).text()).startsWith("An MQTT client was refused in the TLS handshake");
        assertThatThrownBy(() -> connect(port, new Source.Identity("stranger.pem", "stranger.key", null)))
                .isInstanceOf(MqttException.class);
        open(connect(port, new Source.Identity("logger.pem", "logger.key", null)))
                .deliver(DATA, frame(1));
        assertThat(intake.values("F1")).containsExactly(1.0);
    }

    private Client connect(int port, Source.Identity identity) throws MqttException {
        BrokerAccess access = new BrokerAccess(
                new Source.Broker("mqtts://127.0.0.1", null, "station.pem", null, identity),
                new LinkOptions(Sources.Options.LOOPBACK, 0, name -> null, folder, ""));
        return new Client(
                "ssl://127.0.0.1:" + port,
                options -> options.setSocketFactory(access.settings().getSocketFactory()));
    }
}
